import { analyze } from "../analyze.js";
import type { Finding, FixableFinding } from "../finding.js";
import type { Source } from "../host.js";
import type { FixKind } from "../rule.js";
import type { RuleSet } from "../rule-set.js";
import type { Parser } from "../source-file.js";
import { Fixers, isApplicable } from "./fixers.js";
import { type Fault, History } from "./history.js";
import { runPass } from "./pass.js";
import type { Revision } from "./revision.js";

export interface FixOptions {
  /** `unsafe` applies both kinds. */
  readonly upTo: FixKind;
}

export interface FixResult {
  readonly text: string;
  /** What is left in `text`, with the fixes that were not applied, and a report of each rule whose fixes misbehaved. */
  readonly findings: readonly Finding[];
  readonly appliedCount: number;
}

interface Progress {
  readonly revision: Revision;
  readonly appliedCount: number;
}

/** Applies fixes until none is left. When a rule's fixes do harm, the file is fixed afresh without that rule. */
export function fixSource(source: Source, parse: Parser, rules: RuleSet, options: FixOptions): FixResult {
  const original = { source, files: parse(source) };
  const faults: Fault[] = [];
  for (;;) {
    const barred = new Set(faults.flatMap((fault) => fault.categories));
    const report = ({ revision, appliedCount }: Progress): FixResult => {
      const findings = analyze(revision.files, rules, { wantsFix: ({ category }) => !barred.has(category) });
      return { text: revision.source.text, findings: [...faults.map(describe), ...findings], appliedCount };
    };

    const untouched = report({ revision: original, appliedCount: 0 });
    const fixable = untouched.findings.filter((finding) => isApplicable(finding, options.upTo));
    if (fixable.length === 0) return untouched;
    const outcome = converge(original, fixable, parse, new Fixers(rules, options.upTo, barred));
    if ("revision" in outcome) return report(outcome);
    faults.push(outcome);
  }
}

/**
 * A pass holds one rule's fixes, computed for the text that the pass before left. A rule keeps its turn until it has
 * none left, so that no other rule undoes the first step of a fix that takes two.
 */
function converge(
  original: Revision,
  firstFindings: readonly FixableFinding[],
  parse: Parser,
  fixers: Fixers,
): Progress | Fault {
  const history = new History(original.source.text);
  let revision = original;
  let appliedCount = 0;
  for (let fixable = firstFindings; fixable.length > 0; fixable = fixers.find(revision)) {
    const surveyed = revision;
    for (const [category, known] of fixers.nextRound(fixable)) {
      const findFixes = (each: Revision): FixableFinding[] => fixers.find(each, category);
      let findings = revision === surveyed ? known : findFixes(revision);
      for (; findings.length > 0; findings = findFixes(revision)) {
        const pass = runPass(revision, findings, parse, findFixes);
        if ("harm" in pass) return { categories: [category], harm: pass.harm };
        const fault = history.record(category, pass.revision.source.text);
        if (fault) return fault;
        revision = pass.revision;
        appliedCount += pass.applied.length;
      }
    }
  }
  return { revision, appliedCount };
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
