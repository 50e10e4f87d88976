import { join } from "node:path";

/** Where a set of rules keeps its files. A plugin mirrors Ecotone's own repository, without the language and group levels. */
export interface Layout {
  readonly root: string;
  /** The plugin's name. Absent for the built-in rules, whose groups come from their folders. */
  readonly pluginName: string | undefined;
  readonly rules: string;
  readonly options: string;
  readonly specs: string;
  readonly docs: string;
  /** The generated module that lists the rules. */
  readonly registry: string;
}

export function builtinLayout(root: string): Layout {
  return {
    ...sharedFolders(root),
    pluginName: undefined,
    docs: join(root, "docs", "rules"),
    registry: join(root, "rules", "registry.generated.ts"),
  };
}

export function pluginLayout(root: string, pluginName: string): Layout {
  return { ...sharedFolders(root), pluginName, docs: join(root, "docs"), registry: join(root, "index.ts") };
}

export function isBuiltin(layout: Layout): boolean {
  return layout.pluginName === undefined;
}

export function specFolderOf(layout: Layout, { group, name }: { group: string; name: string }): string {
  return isBuiltin(layout) ? join(layout.specs, group, name) : join(layout.specs, name);
}

function sharedFolders(root: string): Pick<Layout, "root" | "rules" | "options" | "specs"> {
  return { root, rules: join(root, "rules"), options: join(root, "rule-options"), specs: join(root, "tests", "specs") };
}
