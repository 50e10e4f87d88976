import { serveBatch, UsageError, WORKER_ARGUMENT } from "../workspace/index.js";
import check from "./commands/check.js";
import ci from "./commands/ci.js";
import format from "./commands/format.js";
import lint from "./commands/lint.js";
import { endSoon } from "./ending.js";
import { parsePlainArguments } from "./flags/plain-arguments.js";
import { ignoreClosedPipes, keepSharedPipeInOrder } from "./pipes.js";

/** These go on serving after their command has returned. */
const SERVERS = ["lsp-proxy", "__daemon", "__runner", WORKER_ARGUMENT];

async function main(args: string[]): Promise<void> {
  if (args[0] === WORKER_ARGUMENT) return serveBatch();
  const command = [check, ci, format, lint].find(({ name }) => name === args[0]);
  const flags = command && parsePlainArguments(args.slice(1), command.flagsFor(args));
  if (command && flags) return command.run(flags);
  return (await import("./parse-with-yargs.js")).runWithYargs(args);
}

async function fail(error: unknown): Promise<void> {
  process.exitCode = 1;
  (await import("../report/problems.js")).printFailure(error);
}

/** Node ends quietly, and with success, once nothing is left that could settle a promise. */
function failIfStalled(): void {
  void fail(
    new UsageError("The command cannot finish: a plugin or a configuration awaits something that never comes."),
  );
}

ignoreClosedPipes();
keepSharedPipeInOrder();
process.once("beforeExit", failIfStalled);
main(process.argv.slice(2))
  .catch(fail)
  .finally(() => {
    process.off("beforeExit", failIfStalled);
    if (!process.argv.some((argument) => SERVERS.includes(argument))) endSoon();
  });
