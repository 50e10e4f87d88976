import { prepareFix } from "./edits/prepare.js";
import type { Finding } from "./finding.js";
import type { Context, Diagnostic } from "./rule.js";
import { ruleFailure } from "./rule-failure.js";
import type { ActiveRule } from "./rule-set.js";
import type { SourceFile } from "./source-file.js";
import type { Suppressions } from "./suppressions/suppressions.js";

export type WantsFix = (finding: Finding) => boolean;

type MutableContext = { -readonly [Key in keyof Context]: Context[Key] };

/** Runs rules over one file, one rule at a time, and collects what they find. */
export class RuleRunner {
  readonly #file: SourceFile;
  readonly #suppressions: Suppressions;
  readonly #findings: Finding[];
  readonly #wantsFix: WantsFix | undefined;
  /** One context per kind of query, shared by its rules. */
  readonly #contexts = new Map<unknown, MutableContext>();

  constructor(file: SourceFile, suppressions: Suppressions, findings: Finding[], wantsFix: WantsFix | undefined) {
    this.#file = file;
    this.#suppressions = suppressions;
    this.#findings = findings;
    this.#wantsFix = wantsFix;
  }

  /** A rule that throws is reported and gets no further node of this file. Returns how many were selected. */
  run(active: ActiveRule): number {
    const { rule } = active;
    let node: unknown;
    try {
      const nodes = rule.query.select(this.#file);
      if (nodes.length === 0) return 0;
      const context = this.#contextFor(active);
      // Rules have many shapes, which makes a look-up on one too slow to repeat for each node.
      const { run } = rule;
      for (let index = 0; index < nodes.length; index++) {
        node = context.node = nodes[index];
        const signals = run.call(rule, context);
        if (signals !== undefined && signals !== false && signals !== null) this.#reportAll(active, context, signals);
      }
      return nodes.length;
    } catch (error) {
      this.fail(active, ruleFailure(active.category, error, node));
      return 1;
    }
  }

  /** Reports that a rule did not finish, so that its suppressions do not count as unused. */
  fail({ category }: ActiveRule, failure: Finding): void {
    this.#findings.push(failure);
    this.#suppressions.excuse(category);
  }

  #contextFor({ rule: { query }, options }: ActiveRule): MutableContext {
    const file = this.#file;
    let context = this.#contexts.get(query.provide);
    if (!context) {
      context = {
        node: undefined,
        file,
        options,
        get: (service) => file.get(service),
        readFile: (path) => file.readFile(path),
        ...query.provide?.(file),
      };
      this.#contexts.set(query.provide, context);
    }
    context.options = options;
    return context;
  }

  #reportAll(active: ActiveRule, context: Context, signals: unknown): void {
    if (signals instanceof Promise) {
      signals.catch(() => {});
      throw new TypeError("`run` returned a promise. Rules are synchronous.");
    }
    for (const state of Array.isArray(signals) ? signals : [signals]) this.#report(active, context, state);
  }

  #report(active: ActiveRule, context: Context, state: unknown): void {
    const diagnostic = active.rule.diagnostic(context, state);
    assertWellFormed(diagnostic, this.#file);
    if (this.#suppressions.suppress(active.category, diagnostic) || diagnostic.isSilent) return;

    const finding = toFinding(active, diagnostic);
    const index = this.#findings.push(finding) - 1;
    if (!active.rule.action || !this.#wantsFix?.(finding)) return;
    const action = active.rule.action(context, state);
    if (!action) return;

    const fix = prepareFix(this.#file, active, finding, action);
    this.#findings[index] = fix ? { ...finding, fix } : { ...finding, help: finding.help ?? action.message };
  }
}

function assertWellFormed(diagnostic: Diagnostic | undefined, { text }: SourceFile): void {
  if (typeof diagnostic?.message !== "string") throw new TypeError("`diagnostic` must return a `message`.");
  const { at } = diagnostic;
  if (at !== "file" && !(at?.start >= 0 && at.start <= at.end && at.end <= text.length)) {
    throw new TypeError('A diagnostic\'s `at` must be a node, a range within the file, or `"file"`.');
  }
}

function toFinding({ category, severity }: ActiveRule, diagnostic: Diagnostic): Finding {
  const { at, message, why, help, details } = diagnostic;
  const suppressAt = diagnostic.suppressAt?.start;
  if (at === "file") return { category, severity, start: 0, end: 0, message, why, help, suppressAt, hasNoPlace: true };
  return {
    category,
    severity,
    start: at.start,
    end: at.end,
    message,
    why,
    help,
    suppressAt,
    details: details?.map((detail) => ({ start: detail.at.start, end: detail.at.end, message: detail.message })),
  };
}
