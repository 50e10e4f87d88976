import type { CommandModule, Options } from "yargs";
import { configurationFlagsIn } from "./configuration-flags.js";
import { changedFlags, type Flags, projectFlags, reportFlags, speedFlags } from "./flags.js";

export type FileCommandName = "lint" | "check" | "ci" | "format";

const EPILOGUE =
  "Biome's flags for settings also work, such as --linter-enabled=false, --line-width=100 and --vcs-enabled=true.";

/** Declares a command that processes files. They differ only in their flags and in the task that they stand for. */
export function fileCommand(name: FileCommandName, describe: string, flags: Record<string, Options>): CommandModule {
  return {
    command: `${name} [paths..]`,
    describe,
    builder: (yargs) =>
      yargs
        .positional("paths", { type: "string", describe: "Files and directories (default: the working directory)" })
        .options({
          ...configurationFlagsIn(process.argv),
          ...flags,
          ...changedFlags,
          ...projectFlags,
          ...reportFlags,
          ...speedFlags,
        })
        .epilogue(EPILOGUE),
    async handler(args) {
      const { runCommand } = await import("../run/run-command.js");
      process.exitCode = await runCommand(name, args as Flags);
    },
  };
}
