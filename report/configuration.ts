import { isAbsolute } from "node:path";
import { fileTypeOf } from "../languages/file-types.js";
import {
  causeOfRule,
  describeFormatter,
  type FileSettings,
  isKnown,
  type Project,
  settingsOf,
  stepsFor,
} from "../workspace/index.js";
import { displayPath } from "./terminal.js";
import { visible } from "./text/visible.js";

type Row = readonly string[];

const MAX_COLUMN_WIDTH = 64;

/** The settings that apply to `file`, or to the root, and the layer that set each. With `key`, only those under it. */
export async function describeConfiguration(project: Project, file?: string, key?: string): Promise<string> {
  const settings = file === undefined ? undefined : await project.settingsFor(file);
  const { configuration, layers } = settings ?? project;
  const rows = settingsOf(configuration, layers)
    .filter((setting) => key === undefined || `${setting.key}.`.startsWith(`${key}.`))
    .map((setting) => [setting.key, JSON.stringify(setting.value), setting.layers.map(layerName).join(", ")]);

  const blocks =
    key === undefined
      ? [
          block(
            "Layers, from the bottom up",
            layers.map(({ name }) => [layerName(name)]),
            "None: the defaults apply.",
          ),
          block("Settings", rows, "None."),
          block("Formatter", [
            [`Files are formatted with ${settings?.formatter ?? describeFormatter(project.biome)}.`],
          ]),
        ]
      : [block(key, rows, "No layer sets it, so its default applies.")];
  if (file && settings && key === undefined) {
    const isIgnored = await project.isIgnored(file);
    blocks.push(block(displayPath(file), statusOf(file, settings, isIgnored)));
    if (!isIgnored) blocks.push(block("Rules that run", rulesOf(file, settings), "None."));
    const delegated = isIgnored ? [] : delegatedOf(file, settings);
    if (delegated.length > 0) blocks.push(block(`What runs through ${settings.biome?.project.name}`, delegated));
  }
  return blocks.join("\n");
}

function statusOf(file: string, settings: FileSettings, isIgnored: boolean): Row[] {
  if (isIgnored) return [["It is left out, by `files.includes`, an ignore file or its name."]];
  if (!isKnown(file, settings)) return [["It is of no known type."]];
  const state = (isOn: unknown): string => (isOn ? "on" : "off");
  return [
    ["linter", state(settings.lint)],
    ["assist", state(settings.assist)],
    ["formatter", state(stepsFor(file, settings, { format: true }))],
  ];
}

function rulesOf(file: string, settings: FileSettings): Row[] {
  const section = fileTypeOf(file)?.section;
  // A page or a component may embed both scripts and styles.
  const languages = /\.(html|vue|svelte|astro)$/i.test(file)
    ? ["js", "css"]
    : [section === "javascript" ? "js" : section];
  const rules = (settings.all?.rules ?? []).filter(({ rule }) => languages.includes(rule.query.language));
  return [...new Map(rules.map((active) => [active.category, active])).values()]
    .sort((a, b) => (a.category < b.category ? -1 : 1))
    .map((active) => {
      const { reason, layer } = causeOfRule(active, settings.layers);
      return [
        active.category,
        active.rule.kind === "lint" ? active.severity : "on",
        layer === undefined ? reason : `${reason} in ${layerName(layer)}`,
      ];
    });
}

function delegatedOf(file: string, settings: FileSettings): Row[] {
  const scope = stepsFor(file, settings, { lint: true, assist: true })?.biome?.rules;
  if (!settings.biome || !scope) return [];
  return [
    ...settings.biome.plugins.map(({ specifier }) => [`the plugin ${specifier}`]),
    ...settings.biome.rules.map(({ category }) => [category]),
    ...(scope === "unread" ? [["the rules above, in the code that Ecotone does not read"]] : []),
    ...(scope === "all" ? Array.from(settings.biome.builtins.keys(), (category) => [category]) : []),
  ];
}

function layerName(name: string): string {
  return isAbsolute(name) ? displayPath(name) : name;
}

function block(title: string, rows: readonly Row[], whenEmpty = ""): string {
  const widthOf = (column: number): number =>
    Math.max(0, ...rows.map((row) => row[column]?.length ?? 0).filter((width) => width <= MAX_COLUMN_WIDTH));
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "));
  const body = (lines.length > 0 ? lines : [whenEmpty]).map((line) => `  ${visible(line).trimEnd()}\n`);
  return `${visible(title)}\n${body.join("")}`;
}
