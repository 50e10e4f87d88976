import { text as readAll } from "node:stream/consumers";
import { concernOf, isFixFailure, isInternalError } from "../../analyzer/category.js";
import { hasColors, plural } from "../../report/terminal.js";
import { AuthoringError } from "../../scaffold/authoring-error.js";
import { findRule } from "../../scaffold/project/find-rule.js";
import { renderFindings } from "../../scaffold/trial/render.js";
import { fixAll, type Trial } from "../../scaffold/trial/trial.js";
import { tryRule } from "../../scaffold/trial/try-rule.js";
import { palette } from "../colors.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("rule", { type: "string", demandOption: true, describe: "A name or category" })
      .positional("file", { type: "string", describe: "The file to lint" })
      .option("code", { type: "string", requiresArg: true, conflicts: "file", describe: "The code to lint" })
      .option("ext", {
        type: "string",
        requiresArg: true,
        describe: "The snippet's file extension, such as cjs or vue",
      })
      .option("options", { type: "string", requiresArg: true, describe: "The rule's options, as JSON" }),
  async run({ rule: selector, file, code, ext: extension, options }) {
    const { rule } = await findRule(selector, process.cwd());
    const input = file === undefined ? { code: code ?? (await readInput()), extension } : { file };
    print(await tryRule(rule, input, options));
  },
});

function readInput(): Promise<string> {
  if (process.stdin.isTTY) throw new AuthoringError("Give the code with `--code`, as a file, or on standard input.");
  return readAll(process.stdin);
}

function print(trial: Trial): void {
  const fixed = fixAll(trial);
  const fixFailures = fixed?.findings.filter(isFixFailure) ?? [];
  const findings = [...trial.findings, ...fixFailures];
  if (findings.length > 0) console.log(renderFindings(trial.source, findings, hasColors(process.stdout)));
  if (fixed && fixed.appliedCount > 0) console.log(`${palette.bold("After all fixes:")}\n\n${fixed.text.trimEnd()}\n`);
  console.log(findings.length === 0 ? "No findings." : `${plural(findings.length, "finding")}.`);
  // Findings are what one tries a rule for. Only code that does not parse, or a rule that breaks, is a failure.
  if (findings.some((each) => isInternalError(each) || concernOf(each) === "parse")) process.exitCode = 1;
}
