import { join } from "node:path";
import { FORMAT_TASK, isRecord, JsonDocument, readManifest, readText, type Workspace } from "../../workspace/index.js";
import { type Change, changesTo } from "../change.js";
import type { Caller } from "./callers.js";

/** Turns a command into one that calls Ecotone. */
export type Switch = (command: string) => string;

/** Other members of a package.json that hold commands. */
const HOOKS = ["lint-staged", "nano-staged", "simple-git-hooks", "husky"];

/** The change that switches a package's scripts over, if any call a linter. */
export async function switchScripts(workspace: Workspace, directory: string, withEcotone: Switch): Promise<Change[]> {
  const path = join(directory, "package.json");
  const switched = scriptsIn(directory).filter(([, command]) => withEcotone(command) !== command);
  if (switched.length === 0) return [];
  // A file that the team does not format keeps its layout.
  const { output } = await workspace.processText(path, readText(path).text, FORMAT_TASK);
  const isFormatted = output === undefined && !(await workspace.project.isIgnored(path));
  const edit = (text = ""): string => {
    const manifest = new JsonDocument(text);
    for (const [name, command] of switched) manifest.set(["scripts", name], withEcotone(command));
    return manifest.text;
  };
  return changesTo(workspace, path, edit, isFormatted ? FORMAT_TASK : {});
}

/** The package's scripts and hooks, as they are once they have been switched. */
export function commandsOf(directory: string, withEcotone: Switch): Caller[] {
  const path = join(directory, "package.json");
  const manifest = readManifest(directory) ?? {};
  return [
    ...scriptsIn(directory).map(([member, command]) => ({ path, member, text: withEcotone(command) })),
    ...HOOKS.map((member) => ({ path, member, text: JSON.stringify(manifest[member] ?? null) })),
  ];
}

export function scriptsIn(directory: string): [name: string, command: string][] {
  const { scripts } = readManifest(directory) ?? {};
  return Object.entries(isRecord(scripts) ? scripts : {}).flatMap(([name, command]) =>
    typeof command === "string" ? [[name, command]] : [],
  );
}
