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

function analyzeFile(file: SourceFile, rules: RuleSet, { wantsFix }: AnalyzeOptions): Finding[] {
  const findings = syntaxFindings(file);
  if (!file.syntax.isUsable) return findings;

  const suppressions = new Suppressions(file, rules.catalog);
  const { profiler, guard } = file.source.host;
  const runner = new RuleRunner(file, suppressions, findings, wantsFix);
  const run = (active: ActiveRule): void => {
    if (profiler) profiler.measure(active.category, () => runner.run(active), Number);
    else runner.run(active);
  };
  const guarded: ActiveRule[] = [];
  for (const active of rules.forLanguage(file.language)) {
    if (suppressions.coversFile(active.category)) continue;
    if (!guard?.covers(active)) {
      run(active);
      continue;
    }
    const refusal = guard.refusalOf(active, file.source);
    if (refusal) runner.fail(active, refusal);
    else guarded.push(active);
  }
  if (guarded.length > 0 && !guard?.run(guarded, file.source, run)) {
    file.forgetServices();
    return analyzeFile(file, rules, { wantsFix });
  }
  return findings.concat(suppressions.problems, rules.reportsUnusedSuppressions ? suppressions.unused() : []);
}

function byPosition(left: Finding, right: Finding): number {
  return left.start - right.start || Number(left.category > right.category) - Number(left.category < right.category);
}
