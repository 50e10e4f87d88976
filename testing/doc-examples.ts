import { readFileSync } from "node:fs";
import { parseDocComment, summaryOf } from "../scaffold/docs/doc-comment.js";
import { type Example, expectsFinding, runExamples } from "../scaffold/docs/examples.js";
import type { NamedRule } from "../scaffold/project/named-rules.js";
import { renderFindings } from "../scaffold/trial/render.js";
import { fixAll, ownFindings, type Trial } from "../scaffold/trial/trial.js";
import { faultsInConduct } from "./conduct.js";
import type { Fault, Problem } from "./problem.js";

/** Checks the doc comment in the rule file at `path`, and runs its examples. */
export async function checkDocComment(rule: NamedRule, path: string): Promise<Problem[]> {
  const parts = parseDocComment(readFileSync(path, "utf8"));
  if (parts.length === 0) return [{ path, message: "The rule needs a doc comment directly above `export default`." }];

  const examples = await runExamples(rule, parts);
  const missing = [
    !summaryOf(parts) && "a summary as its first paragraph",
    !examples.some(({ block }) => expectsFinding(block) && !block.flags.includes("ignore")) &&
      "an invalid example: a code block marked `expect_diagnostic` or `expect_diff`",
    !examples.some(({ block, trial, error }) => (trial || error) && !expectsFinding(block)) &&
      "a valid example: an unmarked code block",
  ];
  return [
    ...missing.flatMap((what) => (what ? { path, message: `The doc comment needs ${what}.` } : [])),
    ...examples.flatMap((example) => faultsOf(example).map((fault) => ({ path, line: example.block.line, ...fault }))),
  ];
}

function faultsOf({ block, trial, error }: Example): Fault[] {
  if (error !== undefined) return [{ message: error }];
  if (!trial) return [];
  const faults = faultsInConduct(trial, fixAll(trial));
  const message = faults.length === 0 && unmetExpectation(block.flags, trial);
  return message ? [{ message, evidence: renderFindings(trial.source, trial.findings) }] : faults;
}

function unmetExpectation(flags: readonly string[], trial: Trial): string | false {
  const own = ownFindings(trial);
  if (flags.includes("expect_diagnostic") && own.length !== 1) {
    return `This example is marked \`expect_diagnostic\`, so it must give exactly one finding. It gives ${own.length}.`;
  }
  if (flags.includes("expect_diff")) {
    return !own.some(({ fix }) => fix) && "This example is marked `expect_diff`, but the rule offers no fix for it.";
  }
  return (
    !flags.includes("expect_diagnostic") &&
    trial.findings.length > 0 &&
    "This example is not marked `expect_diagnostic`, so it must give no finding."
  );
}
