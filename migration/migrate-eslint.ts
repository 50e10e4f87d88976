import { existsSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { LineIndex } from "../analyzer/lines.js";
import type { Flags } from "../cli/flags/flags.js";
import { workspaceOptionsOf } from "../cli/run/plan.js";
import { UsageError } from "../cli/usage-error.js";
import { displayPath, hasColors, plural } from "../report/terminal.js";
import { renderDiff } from "../report/text/diff.js";
import { paletteOf } from "../report/text/palette.js";
import { visible } from "../report/text/visible.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import { isConfigurationName } from "../workspace/configuration/loading/discover.js";
import { readText } from "../workspace/files/read.js";
import { rewriteText, writeAtomically } from "../workspace/files/write.js";
import { lineEdits } from "../workspace/format/line-edits.js";
import { Workspace } from "../workspace/workspace.js";
import { applyTranslation, withoutPreset } from "./apply-translation.js";
import { readEslintConfig } from "./eslint-config.js";
import { type LeftOut, type Translation, type TranslationOptions, translate } from "./eslint-translation.js";
import { initialConfiguration } from "./initial-configuration.js";

const HEADINGS: Readonly<Record<LeftOut, string>> = {
  noCounterpart: "No rule corresponds to these:",
  inspired: "These have only a loose counterpart, which --include-inspired takes:",
  nursery: "These have a counterpart in the nursery, which --include-nursery takes:",
  options: "These were carried over without their options:",
  patterns: "These file patterns cannot be written as globs:",
};

export async function runMigrateEslint(flags: Flags, options: TranslationOptions): Promise<void> {
  const workspace = await Workspace.open({ ...workspaceOptionsOf(flags), ignoresBaseline: true });
  const { plugins } = workspace.project;
  const eslint = await readEslintConfig(process.cwd());
  const whole = translate(eslint.blocks, [...builtinPlugins, ...plugins], options);

  // Biome rejects a plugin's group, so those rules go to the Ecotone file where there are two.
  const [main, companion] = targetsOf(workspace, flags);
  const ofBuiltins = companion ? translate(eslint.blocks, builtinPlugins, options) : whole;
  await update(main, (text) => applyTranslation(withoutPreset(text), ofBuiltins), workspace, flags);
  if (companion) {
    const ofPlugins = { ...translate(eslint.blocks, plugins, options), exclusions: [], globals: [] };
    await update(companion, (text) => applyTranslation(text, ofPlugins), workspace, flags);
  }

  const lines = [
    ...Object.entries(HEADINGS).flatMap(([reason, heading]) => listed(heading, whole.leftOut[reason as LeftOut])),
    ...listed("These entries of `extends` cannot be loaded. Install them and run this again:", eslint.unresolved),
    `${displayPath(eslint.path)} switches on ${plural(countRules(whole), "rule")} here.`,
    flags.write ? `Wrote ${displayPath(main)}.` : "Nothing was written. Add --write to apply this.",
  ];
  process.stdout.write(`${lines.map(visible).join("\n")}\n`);
}

/** ESLint's patterns start from the working directory, so only a configuration there can take them. */
function targetsOf({ project }: Workspace, flags: Flags): [main: string, companion?: string] {
  if (project.root !== process.cwd()) {
    throw new UsageError(`Run this in ${displayPath(project.root)}, or give this directory a root configuration.`);
  }
  const files = project.layers.map(({ name }) => name).filter((name) => isAbsolute(name));
  const [main, companion] = files.filter(
    (path) => dirname(path) === project.root && isConfigurationName(displayPath(path)),
  );
  if (main) return [main, companion];
  return [(flags["config-path"] && files.at(-1)) || resolve("biome.json")];
}

async function update(
  path: string,
  change: (text: string) => string,
  workspace: Workspace,
  flags: Flags,
): Promise<void> {
  const original = existsSync(path) ? readText(path) : undefined;
  const before = original?.text ?? "";
  const changed = change(original?.text ?? initialConfiguration());
  if (changed === before) return;
  const { output: after = changed } = await workspace.processText(path, changed, { format: true, fix: "safe" });
  if (!flags.write) {
    const rows = renderDiff(
      before,
      new LineIndex(before),
      lineEdits(before, after),
      paletteOf(hasColors(process.stdout)),
    );
    process.stdout.write(`${visible(displayPath(path))}\n${rows.join("\n")}\n\n`);
  } else if (original) rewriteText(path, original, after);
  else writeAtomically(path, after);
}

function countRules({ levels, overrides }: Translation): number {
  const all = [...levels, ...overrides.flatMap((override) => [...override.levels])];
  return new Set(all.flatMap(([target, level]) => (level === "off" ? [] : target))).size;
}

function listed(heading: string, names: Iterable<string>): string[] {
  const items = [...new Set(names)].sort().map((name) => `  - ${name}`);
  return items.length > 0 ? [heading, ...items, ""] : [];
}
