import yargs from "yargs";
import manifest from "../package.json" with { type: "json" };
import { WORKER_ARGUMENT } from "../workspace/batch/job.js";
import { commands } from "./commands/index.js";
import { ignoreClosedPipes } from "./terminal.js";
import { UsageError } from "./usage-error.js";

async function main(args: string[]): Promise<void> {
  if (args[0] === WORKER_ARGUMENT) return (await import("../workspace/batch/worker.js")).serveBatch();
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

async function fail(error: unknown): Promise<void> {
  process.exitCode = 1;
  (await import("./print-failure.js")).printFailure(error);
}

/** Node ends quietly, and with success, once nothing is left that could settle a promise. */
function failIfStalled(): void {
  void fail(
    new UsageError("The command cannot finish: a plugin or a configuration awaits something that never comes."),
  );
}

ignoreClosedPipes();
process.once("beforeExit", failIfStalled);
main(process.argv.slice(2))
  .catch(fail)
  .finally(() => process.off("beforeExit", failIfStalled));
