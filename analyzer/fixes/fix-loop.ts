import { type AnalyzeOptions, analyze } from "../analyze.js";
import type { Finding } from "../finding.js";
import type { Source } from "../host.js";
import type { FixKind } from "../rule.js";
import type { RuleSet } from "../rule-set.js";
import type { Parser } from "../source-file.js";
import { type FixableFinding, type Revision, runPass } from "./pass.js";

export interface FixOptions extends Omit<AnalyzeOptions, "wantsFix"> {
  /** `unsafe` applies both kinds. */
  readonly upTo: FixKind;
}

export interface FixResult {
  readonly text: string;
  /** What is left in `text`, with the fixes that were not applied, and a report of each rule whose fixes misbehaved. */
  readonly findings: readonly Finding[];
  readonly appliedCount: number;
}

/** Rules whose fixes must not be applied to this file. */
interface Fault {
  readonly categories: readonly string[];
  readonly harm: string;
}

const MAX_PASSES = 100;

/** Applies fixes until none is left. When a rule's fixes do harm, the file is fixed afresh without that rule. */
export function fixSource(source: Source, parse: Parser, rules: RuleSet, options: FixOptions): FixResult {
  const original = { source, files: parse(source) };
  const faults: Fault[] = [];
  for (;;) {
    const barred = new Set(faults.flatMap((fault) => fault.categories));
    const outcome = converge(original, parse, rules, options, barred);
    if ("text" in outcome) return { ...outcome, findings: [...faults.map(describe), ...outcome.findings] };
    faults.push(outcome);
  }
}

function converge(
  original: Revision,
  parse: Parser,
  rules: RuleSet,
  options: FixOptions,
  barred: ReadonlySet<string>,
): FixResult | Fault {
  const maxLength = original.source.text.length * 16 + 65_536;
  const passes: { text: string; categories: string[] }[] = [];
  let revision = original;
  let appliedCount = 0;
  for (;;) {
    const { text } = revision.source;
    const findings = analyze(revision.files, rules, { ...options, wantsFix: ({ category }) => !barred.has(category) });
    const fixable = findings.filter((finding) => isApplicable(finding, options.upTo));
    if (fixable.length === 0) return { text, findings, appliedCount };

    const pass = runPass(revision, fixable, parse);
    if ("culprit" in pass) return { categories: [pass.culprit.category], harm: pass.harm };
    passes.push({ text, categories: pass.applied.map(({ category }) => category) });
    revision = pass.revision;
    appliedCount += pass.applied.length;

    const cycleStart = passes.findIndex((earlier) => earlier.text === pass.revision.source.text);
    if (cycleStart !== -1) return faultOf(passes.slice(cycleStart), "gone round in a cycle");
    if (passes.length === MAX_PASSES || revision.source.text.length > maxLength) {
      return faultOf(passes.slice(-2), "never come to an end");
    }
  }
}

function isApplicable(finding: Finding, upTo: FixKind): finding is FixableFinding {
  return finding.fix !== undefined && (upTo === "unsafe" || finding.fix.kind === "safe");
}

function faultOf(passes: readonly { categories: string[] }[], harm: string): Fault {
  return { categories: [...new Set(passes.flatMap((pass) => pass.categories))].sort(), harm };
}

function describe({ categories, harm }: Fault): Finding {
  return {
    category: "internalError/fix",
    severity: "error",
    start: 0,
    end: 0,
    message: `The fixes of ${categories.join(" and ")} would have ${harm}.`,
    why: "They were rolled back in this file. Other rules' fixes were applied.",
    help: 'Fix those findings by hand, or set `"fix": "none"` for the rule until it is mended.',
  };
}
