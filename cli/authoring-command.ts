import type { ArgumentsCamelCase, Argv, CommandModule } from "yargs";
import { RefusedSourceError } from "../analyzer/syntax.js";
import { AuthoringError } from "../scaffold/authoring-error.js";
import { UsageError } from "./usage-error.js";

interface AuthoringCommand<Arguments> {
  readonly command: string;
  readonly describe: string | false;
  builder(yargs: Argv): Argv<Arguments>;
  /** Imports the implementation, which `lint` must not pay for. */
  load(): Promise<{ run(args: NoInfer<ArgumentsCamelCase<Arguments>>): Promise<void> | void }>;
}

/** The arguments that take several values. yargs makes a list of any other that is repeated. */
const LISTS = ["_", "rules"];

/** A command for rule authors. Their mistakes are shown as a message, without a stack. */
export function authoringCommand<Arguments>({ load, ...rest }: AuthoringCommand<Arguments>): CommandModule {
  const module: CommandModule<object, Arguments> = {
    ...rest,
    async handler(args) {
      const repeated = Object.keys(args).find((key) => !LISTS.includes(key) && Array.isArray(args[key]));
      if (repeated) throw new UsageError(`\`--${repeated}\` can be given only once.`);
      try {
        await (await load()).run(args);
      } catch (error) {
        const isMistake = error instanceof AuthoringError || error instanceof RefusedSourceError;
        throw isMistake ? new UsageError(error.message) : error;
      }
    },
  };
  return module as CommandModule;
}
