import { describeAdoptions } from "../../migration/adopt/describe.js";
import { type Adoption, planAdoption } from "../../migration/adopt/plan.js";
import { openSites } from "../../migration/adopt/sites.js";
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
    const sites = await openSites(workspaceOptionsOf(args as Flags));
    const adoptions: Adoption[] = [];
    for (const site of sites) {
      adoptions.push(
        await planAdoption(site, sites, { script: process.argv[1] }).finally(() => site.workspace.close()),
      );
    }
    for (const adoption of args.write ? adoptions : []) adoption.apply();
    console.log(
      describeAdoptions(adoptions, { isApplied: args.write === true, verbose: args.verbose === true, palette }),
    );
  },
});
