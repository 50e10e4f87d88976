import { concernOf, covers, ESLINT } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Source } from "../../../analyzer/host.js";
import type { Catalog } from "../../../analyzer/rule-set.js";
import type { Parser, SourceFile } from "../../../analyzer/source-file.js";
import { Suppressions } from "../../../analyzer/suppressions/suppressions.js";
import { company } from "../../incremental/company.js";

/** The project's ESLint, ready for one file. */
export interface FileEslint {
  /** Whether its findings may depend on the other files of the run. */
  readonly mayRememberFiles: boolean;
  /** Whether all of its rules run, so that an idle suppression proves something. */
  readonly isWhole: boolean;
  /** `text` has no byte order mark. Throws what a rule throws. */
  lint(text: string): Promise<Finding[]>;
}

/** Every other category is judged with Ecotone's own rules. */
const CATALOG: Catalog = {
  statusOf: (category) => (covers(ESLINT, category) ? "runs" : "notRun"),
  nearest: () => undefined,
};

/** What ESLint finds in the source, but for what `ecotone-ignore` suppresses. A failure is among the findings. */
export async function eslintFindings(source: Source, parse: Parser, eslint: FileEslint): Promise<Finding[]> {
  if (eslint.mayRememberFiles) source.host.dependOn(company, "");
  const found = await eslint.lint(source.text).catch((error) => [failure(error)]);
  if (!/-ignore.*\seslint/.test(source.text)) return found;
  const isJudged = eslint.isWhole && found.every((each) => concernOf(each) === "lint");
  return parse(source).reduce((left, file) => withoutSuppressed(left, file, isJudged), found);
}

function withoutSuppressed(findings: readonly Finding[], file: SourceFile, isJudged: boolean): Finding[] {
  const suppressions = new Suppressions(file, CATALOG);
  const left = findings.filter((each) => !suppressions.suppress(each.category, { at: each }));
  return isJudged ? [...left, ...suppressions.unused()] : left;
}

function failure(error: unknown): Finding {
  const { message, ruleId } = Object(error);
  const [summary] = String(message ?? error).split("\nOccurred while linting");
  return {
    category: "internalError/eslint",
    severity: "error",
    start: 0,
    end: 0,
    hasNoPlace: true,
    message: `${ruleId ? `The ESLint rule ${ruleId}` : "ESLint"} failed on this file: ${summary}`,
    why: "None of ESLint's rules has checked the file.",
    help: ruleId && `To go on without it, pass \`--skip=${ESLINT}/${ruleId}\`.`,
  };
}
