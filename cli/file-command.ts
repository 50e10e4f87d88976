import type { CommandModule, Options } from "yargs";
import { configurationFlagsIn } from "./flags/configuration-flags.js";
import { changedFlags, type Flags, projectFlags, reportFlags, speedFlags } from "./flags/flags.js";

export type FileCommandName = "lint" | "check" | "ci" | "format";

const EPILOGUE =
  "Biome's flags for settings also work, such as --linter-enabled=false, --line-width=100 and --vcs-enabled=true.";

/** A command that processes files. They differ only in their flags and in the task that they stand for. */
export interface FileCommand extends CommandModule {
  readonly name: FileCommandName;
  flagsFor(args: readonly string[]): Record<string, Options>;
  run(flags: Flags): Promise<void>;
}

export function fileCommand(name: FileCommandName, describe: string, flags: Record<string, Options>): FileCommand {
  const command: FileCommand = {
    name,
    command: `${name} [paths..]`,
    describe,
    flagsFor: (args) => ({
      ...configurationFlagsIn(args),
      ...flags,
      ...changedFlags,
      ...projectFlags,
      ...reportFlags,
      ...speedFlags,
    }),
    builder: (yargs) =>
      yargs
        .positional("paths", { type: "string", describe: "Files and directories (default: the working directory)" })
        .options(command.flagsFor(process.argv))
        .epilogue(EPILOGUE),
    handler: (args) => command.run(args as Flags),
    async run(parsed) {
      const { runCommand } = await import("./run/run-command.js");
      process.exitCode = await runCommand(name, parsed);
    },
  };
  return command;
}
