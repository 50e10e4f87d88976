import type { ArgumentsCamelCase, Argv, CommandModule } from "yargs";
import { UsageError } from "../workspace/index.js";

/** The default export of a command's file. */
export interface Command<Arguments = object> {
  flags?(yargs: Argv): Argv<Arguments>;
  run(args: NoInfer<ArgumentsCamelCase<Arguments>>): unknown;
}

/** The arguments that may take several values. yargs makes a list of any other that is repeated. */
const LISTS = ["_", "rules", "paths", "only", "skip"];

export function defineCommand<Arguments>(command: Command<Arguments>): Command {
  return {
    flags: command.flags as Command["flags"],
    run(args) {
      const repeated = Object.keys(args).find((key) => !LISTS.includes(key) && Array.isArray(args[key]));
      if (repeated) throw new UsageError(`\`--${repeated}\` can be given only once.`);
      return command.run(args as ArgumentsCamelCase<Arguments>);
    },
  };
}

/** A command whose file is loaded only when it is named. Without a description, `--help` leaves it out. */
export function lazyCommand(
  usage: string,
  describe: string | false,
  load: () => Promise<{ default: Command }>,
): CommandModule {
  return {
    command: usage,
    describe,
    builder: async (yargs) => (await load()).default.flags?.(yargs) ?? yargs,
    handler: async (args) => void (await (await load()).default.run(args)),
  };
}

/** A command that only holds others. `missing` is the error when none of them is named. */
export function commandGroup(name: string, describe: string, members: CommandModule[], missing: string): CommandModule {
  return {
    command: name,
    describe,
    builder: (yargs) => yargs.command(members).demandCommand(1, missing),
    handler() {},
  };
}

/** A hidden command that only says what to do instead. */
export function unavailableCommand(name: string, message: string): CommandModule {
  return {
    command: name,
    describe: false,
    builder: (yargs) => yargs.strict(false),
    async handler() {
      throw new UsageError(message);
    },
  };
}
