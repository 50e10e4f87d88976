import type { Options } from "yargs";
import type { Command } from "./command.js";
import { configurationFlagsIn } from "./flags/configuration-flags.js";
import { changedFlags, type Flags, projectFlags, reportFlags, speedFlags } from "./flags/flags.js";
import { type FileCommandName, planOf } from "./run/plan.js";
import { runCommand } from "./run/run-command.js";

const EPILOGUE =
  "Biome's flags for settings also work, such as --linter-enabled=false, --line-width=100 and --vcs-enabled=true.";

/** A command that processes files. They differ only in their flags and in the task that they stand for. */
export interface FileCommand extends Command {
  readonly name: FileCommandName;
  flagsFor(args: readonly string[]): Record<string, Options>;
  run(flags: object): Promise<void>;
}

export function fileCommand(name: FileCommandName, flags: Record<string, Options>): FileCommand {
  const command: FileCommand = {
    name,
    flagsFor: (args) => ({
      ...configurationFlagsIn(args),
      ...flags,
      ...changedFlags,
      ...projectFlags,
      ...reportFlags,
      ...speedFlags,
    }),
    flags: (yargs) =>
      yargs
        .positional("paths", { type: "string", describe: "Files and directories (default: the working directory)" })
        .options(command.flagsFor(process.argv))
        .epilogue(EPILOGUE),
    async run(parsed) {
      process.exitCode = await runCommand(planOf(name, parsed as Flags));
    },
  };
  return command;
}
