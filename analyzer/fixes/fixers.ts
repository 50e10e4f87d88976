import { analyze } from "../analyze.js";
import type { Finding, FixableFinding } from "../finding.js";
import { groupBy } from "../grouping.js";
import type { FixKind, Rule } from "../rule.js";
import type { ActiveRule, RuleSet } from "../rule-set.js";
import type { Revision } from "./revision.js";

/** The rules whose fixes a run may apply, and the order of their turns. */
export class Fixers {
  readonly #rules: RuleSet;
  readonly #upTo: FixKind;

  constructor(rules: RuleSet, upTo: FixKind, barred: ReadonlySet<string>) {
    this.#rules = rules.filter((active) => !barred.has(active.category) && mayOffer(active, upTo));
    this.#upTo = upTo;
  }

  /** The fixes that these rules, or only the one of `category`, offer for a revision. */
  find({ files }: Revision, category?: string): FixableFinding[] {
    const rules = category ? this.#rules.filter((active) => active.category === category) : this.#rules;
    return analyze(files, rules, { wantsFix: () => true }).filter((finding) => isApplicable(finding, this.#upTo));
  }

  /**
   * The categories that get a turn in the next round, with their findings. A rule that fixes last has a round to itself
   * once no other has anything left, because what it does may give the others more to do.
   */
  nextRound(findings: readonly FixableFinding[]): [string, FixableFinding[]][] {
    const last = new Set(this.#rules.rules.filter(({ rule }) => fixesLast(rule)).map(({ category }) => category));
    const due = [...groupBy(findings, ({ category }) => category)];
    const ordinary = due.filter(([category]) => !last.has(category));
    return ordinary.length > 0 ? ordinary : due.slice(0, 1);
  }
}

export function isApplicable(finding: Finding, upTo: FixKind): finding is FixableFinding {
  return finding.fix !== undefined && (upTo === "unsafe" || finding.fix.kind === "safe");
}

export function fixesLast(rule: Rule): boolean {
  return rule.fixesLast ?? rule.name.startsWith("noUnused");
}

function mayOffer({ rule, fix }: ActiveRule, upTo: FixKind): boolean {
  // A stand-in would load its code to show its `action`, and always has the `fixKind` that goes with one.
  const declared = rule.fixKind ?? (Object.hasOwn(rule, "action") ? "unsafe" : "none");
  const kind = declared === "none" ? declared : (fix ?? declared);
  return kind === "safe" || kind === upTo;
}
