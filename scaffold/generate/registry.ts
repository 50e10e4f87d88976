import { dirname } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import { capitalize } from "../capitalize.js";
import { byCodeUnits, portablePath, readIfPresent } from "../project/folders.js";
import { isBuiltin, type Layout } from "../project/layout.js";
import type { RuleFile } from "../project/rule-files.js";
import { GENERATED_NOTICE, type Output } from "./output.js";

/** The module that lists the rules: one plugin for each built-in group, or a plugin's entry point. */
export function registryOutputs(layout: Layout, files: readonly RuleFile[]): Output[] {
  if (!isBuiltin(layout) && isWrittenByHand(layout.registry)) return [];
  const imports = files.map((file) => {
    const specifier = portablePath(dirname(layout.registry), file.path).replace(/\.ts$/, ".js");
    return `import ${bindingOf(file)} from "./${specifier}";`;
  });
  const lines = [
    `// ${GENERATED_NOTICE}${isBuiltin(layout) ? "" : " Only a change to the plugin's name is kept."}`,
    `import { definePlugin${isBuiltin(layout) ? ", type Plugin" : ""} } from "ecotone";`,
    ...imports,
    "",
    layout.pluginName === undefined ? builtinExport(files) : `export default ${pluginOf(layout.pluginName, files)};`,
  ];
  return [{ path: layout.registry, text: `${lines.join("\n")}\n` }];
}

export function isWrittenByHand(path: string): boolean {
  return readIfPresent(path)?.includes(GENERATED_NOTICE) === false;
}

function builtinExport(files: readonly RuleFile[]): string {
  const sorted = files.toSorted((left, right) => byCodeUnits(left.group + left.name, right.group + right.name));
  const plugins = [...groupBy(sorted, (file) => file.group)].map(([group, members]) => `${pluginOf(group, members)},`);
  return ["export const builtinPlugins: readonly Plugin[] = [", ...plugins.map(indent), "];"].join("\n");
}

function pluginOf(name: string, files: readonly RuleFile[]): string {
  const rules = files.map((file) => `    ${bindingOf(file)},`);
  return ["definePlugin({", `  name: ${JSON.stringify(name)},`, "  rules: [", ...rules, "  ],", "})"].join("\n");
}

function bindingOf({ language, name }: RuleFile): string {
  return language ? language + capitalize(name) : name;
}

function indent(text: string): string {
  return text.replace(/^/gm, "  ");
}
