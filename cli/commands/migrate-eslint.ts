import { renderChange } from "../../migration/change.js";
import type { LeftOut } from "../../migration/eslint-translation.js";
import { migrateEslint } from "../../migration/migrate-eslint.js";
import { displayPath, plural } from "../../report/terminal.js";
import { visible } from "../../report/text/visible.js";
import { Workspace } from "../../workspace/index.js";
import { palette } from "../colors.js";
import { defineCommand } from "../command.js";
import { type Flags, projectFlags } from "../flags/flags.js";
import { workspaceOptionsOf } from "../run/plan.js";

const HEADINGS: Readonly<Record<LeftOut, string>> = {
  noCounterpart: "No rule corresponds to these:",
  inspired: "These have only a loose counterpart, which --include-inspired takes:",
  nursery: "These have a counterpart in the nursery, which --include-nursery takes:",
  options: "These were carried over without the options named:",
  patterns: "These file patterns cannot be written as globs:",
};

const HEADINGS_BESIDE_ESLINT = { ...HEADINGS, options: "These have a counterpart that lacks the options named:" };

export default defineCommand({
  flags: (yargs) =>
    yargs.options({
      write: { type: "boolean", alias: "fix", describe: "Change the configuration instead of showing the change" },
      "include-inspired": { type: "boolean", describe: "Also use rules that only share an idea with ESLint's" },
      "include-nursery": { type: "boolean", describe: "Also use nursery rules" },
      ...projectFlags,
    }),
  async run(args) {
    const workspace = await Workspace.open({ ...workspaceOptionsOf(args as Flags), ignoresBaseline: true });
    const { source, target, changes, ruleCount, leftOut, unresolved, staysOn } = await migrateEslint(workspace, {
      includesInspired: args.includeInspired === true,
      includesNursery: args.includeNursery === true,
      isConfigurationNamed: Boolean(args.configPath),
    });
    for (const change of changes) {
      if (args.write) change.apply();
      else console.log(renderChange(change, palette));
    }
    const lines = [
      ...Object.entries(staysOn ? HEADINGS_BESIDE_ESLINT : HEADINGS).flatMap(([reason, heading]) =>
        listed(heading, leftOut[reason as LeftOut]),
      ),
      ...listed("These entries of `extends` cannot be loaded. Install them and run this again:", unresolved),
      `${displayPath(source)} switches on ${plural(ruleCount, "rule")} here.`,
      ...(staysOn ? ["The others go on running through ESLint."] : []),
      args.write ? `Wrote ${displayPath(target)}.` : "Nothing was written. Add --write to apply this.",
    ];
    console.log(lines.map(visible).join("\n"));
  },
});

function listed(heading: string, names: Iterable<string>): string[] {
  const items = [...new Set(names)].sort().map((name) => `  - ${name}`);
  return items.length > 0 ? [heading, ...items, ""] : [];
}
