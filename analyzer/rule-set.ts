import { withDefaults } from "./options.js";
import type { FixKind, Rule, Severity } from "./rule.js";
import { loaded } from "./stand-in.js";

/** A rule as one configuration runs it. */
export interface ActiveRule {
  readonly rule: Rule;
  readonly category: string;
  readonly severity: Severity;
  readonly options: unknown;
  /** The configuration's `fix`, which overrules the kind of every action. */
  readonly fix: FixKind | "none" | undefined;
  /** Whether it gets a file's `excerpts` instead of the file, where there are such. */
  readonly isConfined?: boolean;
}

export interface RuleSettings {
  readonly severity?: Severity;
  /** Validated and merged, but without defaults. */
  readonly options?: unknown;
  readonly fix?: FixKind | "none";
}

export function activate(rule: Rule, category: string, settings: RuleSettings = {}): ActiveRule {
  return {
    rule,
    category,
    severity: settings.severity ?? rule.severity ?? (rule.kind === "assist" ? "error" : "info"),
    options: rule.options && withDefaults(rule.options.schema, settings.options ?? {}),
    fix: settings.fix,
  };
}

/**
 * What a suppression's category is to this run:
 * - `runs`: it can match findings in this language, whether or not it is switched on;
 * - `otherLanguage`: it exists, but not for this language;
 * - `notRun`: it is valid, but this run cannot judge it, as with a Biome rule that Ecotone lacks;
 * - `unknown`: a typo.
 */
export type CategoryStatus = "runs" | "otherLanguage" | "notRun" | "unknown";

export interface Catalog {
  statusOf(category: string, language: string): CategoryStatus;
  nearest(category: string): string | undefined;
  /** The present name of a rule that has had another. Every other category comes back as it is. */
  currentCategoryOf?(category: string): string;
  /** Present where `eslint-disable` comments count: the IDs of the ESLint rules that a rule stands in for. */
  eslintRulesOf?(category: string): readonly string[];
}

/** The dispatch table of one configuration. Build it once and use it for every file that shares the configuration. */
export class RuleSet {
  readonly rules: readonly ActiveRule[];
  readonly catalog: Catalog;
  /** False when only some of the configured rules run, so that an idle suppression proves nothing. */
  readonly reportsUnusedSuppressions: boolean;
  readonly #byLanguage = new Map<string, readonly ActiveRule[]>();

  constructor(rules: readonly ActiveRule[], catalog: Catalog, { reportsUnusedSuppressions = true } = {}) {
    this.rules = rules;
    this.catalog = catalog;
    this.reportsUnusedSuppressions = reportsUnusedSuppressions;
  }

  forLanguage(language: string): readonly ActiveRule[] {
    let rules = this.#byLanguage.get(language);
    if (!rules) {
      rules = this.rules.filter(({ rule }) => rule.query.language === language).map(withCode);
      this.#byLanguage.set(language, rules);
    }
    return rules;
  }

  /** The same configuration with only some of its rules. */
  filter(keep: (rule: ActiveRule) => boolean): RuleSet {
    return new RuleSet(this.rules.filter(keep), this.catalog, { reportsUnusedSuppressions: false });
  }
}

function withCode({ rule, category, severity, options, fix, isConfined }: ActiveRule): ActiveRule {
  return { rule: loaded(rule), category, severity, options, fix, isConfined };
}
