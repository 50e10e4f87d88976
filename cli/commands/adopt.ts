import { describeAdoption } from "../../migration/adopt/describe.js";
import { planAdoption } from "../../migration/adopt/plan.js";
import { Workspace } from "../../workspace/index.js";
import { palette } from "../colors.js";
import { defineCommand } from "../command.js";
import { type Flags, projectFlags } from "../flags/flags.js";
import { workspaceOptionsOf } from "../run/plan.js";

export default defineCommand({
  flags: (yargs) =>
    yargs.options({
      write: { type: "boolean", alias: "fix", describe: "Carry the plan out instead of only showing it" },
      verbose: { type: "boolean", describe: "List every finding that differs" },
      ...projectFlags,
    }),
  async run(args) {
    const workspace = await Workspace.open({ ...workspaceOptionsOf(args as Flags), ignoresBaseline: true });
    const adoption = await planAdoption(workspace, { script: process.argv[1] }).finally(() => workspace.close());
    if (args.write) adoption.apply();
    console.log(
      describeAdoption(adoption, { isApplied: args.write === true, verbose: args.verbose === true, palette }),
    );
  },
});
