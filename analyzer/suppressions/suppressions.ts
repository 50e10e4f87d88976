import { covers } from "../category.js";
import type { Finding } from "../finding.js";
import { contains, firstIndexFrom } from "../ranges.js";
import type { Diagnostic } from "../rule.js";
import type { Catalog } from "../rule-set.js";
import type { SourceFile } from "../source-file.js";
import type { Range } from "../syntax.js";
import { type Suppression, SuppressionReader } from "./collect.js";
import { EslintComments } from "./eslint-comments.js";
import { unused } from "./problems.js";

type Suppressible = Pick<Diagnostic, "at" | "suppressAt" | "instance">;

/** Decides which of a file's findings its comments suppress, and remembers which comments were of use. */
export class Suppressions {
  /** Comments that are malformed or out of place. */
  readonly problems: readonly Finding[];
  readonly #files: readonly Suppression[];
  readonly #ranges: readonly Suppression[];
  readonly #lines: readonly Suppression[];
  readonly #isDisabledForEslint: ((category: string, offset: number) => boolean) | undefined;
  readonly #used = new Set<Suppression>();

  constructor(file: SourceFile, catalog: Catalog) {
    const { suppressions, problems } = new SuppressionReader(file, catalog);
    this.problems = problems;
    this.#files = suppressions.filter(({ form }) => form === "file");
    this.#ranges = suppressions.filter(({ form }) => form === "range");
    this.#lines = suppressions.filter(({ form }) => form === "line");
    const { eslintRulesOf } = catalog;
    if (!eslintRulesOf || !file.text.includes("eslint-disable")) return;
    const comments = new EslintComments(file);
    this.#isDisabledForEslint = (category, offset) => comments.disable(eslintRulesOf(category), offset);
  }

  /** Whether the rule need not run at all. */
  coversFile(category: string): boolean {
    return this.#files.length > 0 && this.#files.some((each) => names(each, category) && each.instance === undefined);
  }

  /** Whether a comment suppresses this diagnostic. The widest comment that does is counted as used. */
  suppress(category: string, diagnostic: Suppressible): boolean {
    return this.#suppressAsAsked(category, diagnostic) || this.#isDisabled(category, diagnostic);
  }

  #isDisabled(category: string, { at, suppressAt = at === "file" ? undefined : at }: Suppressible): boolean {
    return this.#isDisabledForEslint?.(category, suppressAt?.start ?? 0) ?? false;
  }

  #suppressAsAsked(category: string, diagnostic: Suppressible): boolean {
    if (this.#files.length + this.#ranges.length + this.#lines.length === 0) return false;
    const at = diagnostic.suppressAt ?? diagnostic.at;
    const covering = [...this.#files];
    if (at !== "file")
      covering.push(...this.#ranges.filter((range) => contains(range, at)), ...this.#linesCovering(at));
    const candidates = covering.filter((each) => names(each, category));

    const whole = candidates.find(({ instance }) => instance === undefined);
    const instances = [diagnostic.instance ?? []].flat();
    const matches = whole ? [whole] : instances.map((name) => candidates.find(({ instance }) => instance === name));
    for (const match of matches) if (match) this.#used.add(match);
    return matches.length > 0 && !matches.includes(undefined);
  }

  /** Whether a line suppression for the rule has hit nothing so far. */
  awaits(category: string): boolean {
    return this.#lines.some((line) => names(line, category) && !this.#used.has(line));
  }

  /** Spares the suppressions of a rule that did not finish, or runs elsewhere, from being called unused. */
  excuse(category: string): void {
    for (const line of this.#lines) if (names(line, category)) this.#used.add(line);
  }

  /** Line suppressions that hit nothing, and ranges that a file suppression makes redundant. */
  unused(isWanted: (category: string) => boolean = () => true): Finding[] {
    const isShadowed = (each: Suppression, wider: readonly Suppression[]): boolean =>
      wider.some((other) => names(other, each.category) && contains(other, each.comment));
    const wide = [...this.#files, ...this.#ranges];
    return [...this.#ranges.filter((range) => isShadowed(range, this.#files)), ...this.#lines]
      .filter((each) => each.isJudged && !this.#used.has(each) && isWanted(each.category))
      .map((each) => unused(each.comment, each.category, isShadowed(each, wide)));
  }

  /** Both ends of line suppressions ascend, so those that cover an offset stand together. */
  #linesCovering({ start }: Range): Suppression[] {
    const end = firstIndexFrom(this.#lines, start + 1);
    let first = end;
    while (first > 0 && (this.#lines[first - 1] as Suppression).end >= start) first--;
    return this.#lines.slice(first, end);
  }
}

/** Whether the suppression is for `category`, its group, or its whole kind. */
function names(suppression: Suppression, category: string): boolean {
  return covers(suppression.category, category);
}
