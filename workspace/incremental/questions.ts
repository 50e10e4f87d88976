import { calendar } from "../../analyzer/calendar.js";
import type { Host, SharedService, SharedValue } from "../../analyzer/host.js";

const SERVICES: Readonly<Record<string, () => Promise<SharedService<SharedValue>>>> = {
  calendar: async () => calendar,
  company: async () => (await import("./company.js")).company,
  modules: async () => (await import("../../languages/js/modules/graph.js")).moduleGraph,
  reach: async () => (await import("../../languages/js/types/reach/reach.js")).typeReach,
  types: async () => (await import("../../languages/js/types/programs.js")).programs,
};
const loaded = new Map<string, SharedService<SharedValue> | undefined>();

/** Stands for the project's root, so that a copy of a project is never asked about the files of the original. */
const ROOT = "\x01";

/** A question to a service, as one text that a later run can ask again. */
export function subjectOf(service: string, question: string, { root }: Host): string {
  return `${service}\0${question.replaceAll(root, ROOT)}`;
}

/** Nothing when the service fails. The rules will meet the same failure, and report it. */
export async function askAgain(subject: string, host: Host): Promise<string | undefined> {
  const name = subject.slice(0, subject.indexOf("\0"));
  try {
    if (!loaded.has(name)) loaded.set(name, await SERVICES[name]?.());
    const service = loaded.get(name);
    return service && host.share(service).answer(subject.slice(name.length + 1).replaceAll(ROOT, () => host.root));
  } catch {
    return undefined;
  }
}
