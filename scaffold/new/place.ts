import { existsSync } from "node:fs";
import { join } from "node:path";
import { isReservedName } from "../../workspace/index.js";
import { AuthoringError } from "../authoring-error.js";
import { entriesOf } from "../project/folders.js";
import { isBuiltin, type Layout, pluginLayout, specFolderOf } from "../project/layout.js";
import { ASSIST_GROUP } from "../project/load-rules.js";
import { DEFAULT_PLUGIN_FOLDER, DEFAULT_PLUGIN_NAME, type RuleProject } from "../project/locate.js";
import type { RuleFile } from "../project/rule-files.js";
import type { RuleRequest } from "./request.js";

/** The set of rules that a new one joins. For a project's first rule, it does not exist yet. */
export function layoutFor({ root, layouts }: RuleProject, plugin: string | undefined): Layout {
  const [first, second] = layouts;
  if (!first) return firstLayout(root, plugin ?? DEFAULT_PLUGIN_NAME);
  if (plugin === undefined && !second) return first;
  if (isBuiltin(first)) throw new AuthoringError("A built-in rule belongs to no plugin. Leave `--plugin` out.");

  const named = layouts.find(({ pluginName }) => pluginName === plugin);
  if (named) return named;
  const names = layouts.map(({ pluginName }) => pluginName).join(", ");
  throw new AuthoringError(`\`--plugin\` must name one of this project's plugins: ${names}.`);
}

export function fileFor(layout: Layout, { name, language = "js", assist }: RuleRequest): RuleFile {
  const group = layout.pluginName ?? (assist ? ASSIST_GROUP : "nursery");
  const file = isBuiltin(layout)
    ? { name, group, language, path: join(layout.rules, language, group, `${name}.ts`) }
    : { name, group, path: join(layout.rules, `${name}.ts`) };
  const obstacle = [specFolderOf(layout, file), join(layout.docs, `${name}.md`)].find(existsSync);
  if (obstacle) throw new AuthoringError(`The name \`${name}\` is taken by ${obstacle}.`);
  return file;
}

function firstLayout(root: string, name: string): Layout {
  if (!/^[A-Za-z][\w-]*$/.test(name) || isReservedName(name)) {
    throw new AuthoringError(
      `A plugin cannot be named \`${name}\`. Use letters, digits and "-", and no built-in name.`,
    );
  }
  const folder = join(root, DEFAULT_PLUGIN_FOLDER);
  const layout = pluginLayout(folder, name);
  const ours = [layout.registry, layout.rules, layout.options, layout.docs, join(folder, "schema.json")];
  const [obstacle] = entriesOf(folder).flatMap(({ name }) => (ours.includes(join(folder, name)) ? name : []));
  if (obstacle === undefined) return layout;
  throw new AuthoringError(
    `${join(folder, obstacle)} is in the way, and is not part of a plugin made by \`ecotone new\`.`,
  );
}
