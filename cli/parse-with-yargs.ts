import manifest from "../package.json" with { type: "json" };
import { UsageError } from "../workspace/index.js";
import { commands } from "./commands/index.js";

/** Runs whichever command `args` name, or prints help or a usage error. */
export async function runWithYargs(args: string[]): Promise<void> {
  const { default: yargs } = await import("yargs");
  await yargs(args)
    .scriptName("ecotone")
    .usage("$0 <command> [options]")
    .parserConfiguration({ "greedy-arrays": false, "parse-positional-numbers": false, "dot-notation": false })
    .locale("en")
    .command(commands)
    .demandCommand(1, "Name a command.")
    .recommendCommands()
    .strict()
    .version(manifest.version)
    .alias({ help: "h", version: "V" })
    .wrap(Math.min(110, process.stdout.columns || 110))
    .exitProcess(false)
    .fail((message, error) => {
      if (error && error.name !== "YError") throw error;
      throw new UsageError(`${message ?? error.message}\nRun \`ecotone --help\` for the commands and their options.`);
    })
    .parseAsync();
}
