import type { SharedService, SharedValue } from "./host.js";
import type { SourceFile } from "./source-file.js";

export const calendar: SharedService<SharedValue> = {
  name: "calendar",
  start: () => ({ answer: () => new Date().toJSON().slice(0, "YYYY-MM-DD".length), update() {} }),
};

/** The date in UTC, as `YYYY-MM-DD`. A result that depends on it is cached only until it changes. */
export function today(file: SourceFile): string {
  const { host } = file.source;
  host.dependOn(calendar, "today");
  return host.share(calendar).answer("today");
}
