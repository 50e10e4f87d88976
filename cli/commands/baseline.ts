import type { CommandModule } from "yargs";
import { type Flags, projectFlags, ruleFlags } from "../flags/flags.js";

export default {
  command: "baseline [paths..]",
  describe: "Record today's findings, so that only new ones are reported",
  builder: (yargs) =>
    yargs.positional("paths", { type: "string", describe: "Record only these files and directories" }).options({
      prune: { type: "boolean", describe: "Only drop the findings that are gone; record no new ones" },
      ...ruleFlags,
      ...projectFlags,
    }),
  async handler(args) {
    const { runBaseline } = await import("../run/run-baseline.js");
    process.exitCode = await runBaseline(args as Flags, args.prune === true);
  },
} satisfies CommandModule;
