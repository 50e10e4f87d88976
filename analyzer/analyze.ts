import { covers, splitCategory } from "./category.js";
import type { Finding } from "./finding.js";
import { RuleRunner, type WantsFix } from "./rule-runner.js";
import type { ActiveRule, RuleSet } from "./rule-set.js";
import type { SourceFile } from "./source-file.js";
import { Suppressions } from "./suppressions/suppressions.js";

export interface AnalyzeOptions {
  /** Which findings get their fix computed. None by default. */
  readonly wantsFix?: WantsFix;
}

/** Everything there is to report about the parsed parts of one source, in source order. */
export function analyze(files: readonly SourceFile[], rules: RuleSet, options: AnalyzeOptions = {}): Finding[] {
  return files.flatMap((file) => analyzeFile(file, rules, options)).sort(byPosition);
}

export function syntaxFindings({ syntax }: SourceFile): Finding[] {
  return syntax.errors.map((error) => ({ category: "parse", severity: "error", ...error }));
}

/** One of a file's readings, with the rules that get it. */
interface Reading {
  readonly file: SourceFile;
  readonly rules: readonly ActiveRule[];
}

function analyzeFile(file: SourceFile, set: RuleSet, options: AnalyzeOptions): Finding[] {
  const rules = set.forLanguage(file.language);
  const { excerpts } = file.syntax;
  if (!excerpts) return analyzeReading({ file, rules }, set, options);

  const confined = rules.filter(({ isConfined }) => isConfined);
  const free = rules.filter(({ isConfined }) => !isConfined);
  const findings = excerpts.flatMap((excerpt) => analyzeReading({ file: excerpt, rules: confined }, set, options));
  // The rest of the file concerns only the free rules: what they find, and the syntax errors that are in their way.
  if (free.length === 0) return findings;
  const suppressions = runRules({ file, rules: free }, set, options, findings);
  const isForFreeRule = (category: string): boolean =>
    free.some((active) => covers(category, active.category)) && splitCategory(category).group !== undefined;
  const unused = set.reportsUnusedSuppressions ? (suppressions?.unused(isForFreeRule) ?? []) : [];
  return findings.concat(syntaxFindings(file), unused);
}

function analyzeReading(reading: Reading, set: RuleSet, options: AnalyzeOptions): Finding[] {
  const { file, rules } = reading;
  const findings = syntaxFindings(file);
  const suppressions = runRules(reading, set, options, findings);
  if (!suppressions) return findings;
  if (!set.reportsUnusedSuppressions) return findings.concat(suppressions.problems);

  const all = set.forLanguage(file.language);
  if (rules !== all) for (const { category, isConfined } of all) if (!isConfined) suppressions.excuse(category);
  const unused = suppressions.unused();
  const isolated = unused.length > 0 && file.syntax.inIsolation?.();
  if (!isolated) return findings.concat(suppressions.problems, unused);
  const runner = new RuleRunner(isolated, suppressions, [], undefined);
  for (const active of rules) if (active.isConfined && suppressions.awaits(active.category)) runner.run(active);
  return findings.concat(suppressions.problems, suppressions.unused());
}

/** Adds to `findings` what the rules find. Returns the file's suppressions, unless there is no tree to lint. */
function runRules(
  reading: Reading,
  set: RuleSet,
  options: AnalyzeOptions,
  findings: Finding[],
): Suppressions | undefined {
  const { file, rules } = reading;
  if (!file.syntax.isUsable) return undefined;

  const countBefore = findings.length;
  const suppressions = new Suppressions(file, set.catalog);
  const { profiler, guard } = file.source.host;
  const runner = new RuleRunner(file, suppressions, findings, options.wantsFix);
  const run = (active: ActiveRule): void => {
    if (profiler) profiler.measure(active.category, () => runner.run(active), Number);
    else runner.run(active);
  };
  const guarded: ActiveRule[] = [];
  for (const active of rules) {
    if (suppressions.coversFile(active.category)) continue;
    if (!guard?.covers(active)) {
      run(active);
      continue;
    }
    const refusal = guard.refusalOf(active, file.source);
    if (refusal) runner.fail(active, refusal);
    else guarded.push(active);
  }
  if (guarded.length === 0 || guard?.run(guarded, file.source, run)) return suppressions;
  file.forgetServices();
  findings.length = countBefore;
  return runRules(reading, set, options, findings);
}

function byPosition(left: Finding, right: Finding): number {
  return left.start - right.start || Number(left.category > right.category) - Number(left.category < right.category);
}
