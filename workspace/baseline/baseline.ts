import { createHash } from "node:crypto";
import { relative, sep } from "node:path";
import { isViolation } from "../../analyzer/category.js";
import { groupBy } from "../../analyzer/grouping.js";
import { LineIndex } from "../../analyzer/lines.js";
import type { Diagnostic, TextResult } from "../result.js";
import { type BaselineEntry, readBaseline } from "./file.js";

/** The findings that a project has accepted for now. Paths given to it are absolute. */
export class Baseline {
  readonly entries: readonly BaselineEntry[];
  readonly #root: string;
  readonly #byPath: ReadonlyMap<string, BaselineEntry[]>;

  constructor(root: string, entries: readonly BaselineEntry[]) {
    this.entries = entries;
    this.#root = root;
    this.#byPath = groupBy(entries, ([path]) => path);
  }

  /** Empty when the project has none. Throws `ConfigurationError`. */
  static read(root: string): Baseline {
    return new Baseline(root, readBaseline(root));
  }

  /** The result for `text` without the findings that are known. */
  hideKnown<Result extends TextResult>(path: string, text: string, result: Result): Result {
    const known = this.match(path, text, result.diagnostics);
    return { ...result, diagnostics: result.diagnostics.filter((each) => !known.has(each)), baselined: known.size };
  }

  /** The entries that would record these diagnostics of `text`. */
  entriesFor(path: string, text: string, diagnostics: readonly Diagnostic[]): BaselineEntry[] {
    const fingerprintOf = fingerprinter(text);
    const key = this.keyOf(path);
    return diagnostics.filter(isViolation).map((diagnostic) => [key, diagnostic.category, fingerprintOf(diagnostic)]);
  }

  /**
   * Pairs diagnostics with the entries that excuse them. Each entry excuses one finding of its rule in its file:
   * one on an identical line if there is one, and otherwise any, so that editing a line does not revive its finding.
   */
  match(path: string, text: string, diagnostics: readonly Diagnostic[]): Map<Diagnostic, BaselineEntry> {
    const pairs = new Map<Diagnostic, BaselineEntry>();
    const entries = this.#byPath.get(this.keyOf(path));
    if (!entries) return pairs;

    const pairUp = (ofEntry: (entry: BaselineEntry) => string, ofDiagnostic: (each: Diagnostic) => string): void => {
      const taken = new Set(pairs.values());
      const free = groupBy(
        entries.filter((entry) => !taken.has(entry)),
        ofEntry,
      );
      for (const diagnostic of diagnostics.filter((each) => isViolation(each) && !pairs.has(each))) {
        const entry = free.get(ofDiagnostic(diagnostic))?.pop();
        if (entry) pairs.set(diagnostic, entry);
      }
    };
    const fingerprintOf = fingerprinter(text);
    pairUp(
      ([, category, fingerprint]) => `${category} ${fingerprint}`,
      (diagnostic) => `${diagnostic.category} ${fingerprintOf(diagnostic)}`,
    );
    pairUp(
      ([, category]) => category,
      ({ category }) => category,
    );
    return pairs;
  }

  /** The same on every machine: from the root, with forward slashes, and in one Unicode form. */
  keyOf(path: string): string {
    return relative(this.#root, path).replaceAll(sep, "/").normalize();
  }
}

/** Part of the stored format: the first eight hex digits of the SHA-256 of the finding's line without its white space. */
function fingerprinter(text: string): (diagnostic: Diagnostic) => string {
  const lines = new LineIndex(text);
  const known = new Map<number, string>();
  return ({ from }) => {
    const line = from?.line ?? 1;
    const fingerprint =
      known.get(line) ?? createHash("sha256").update(lines.textOf(line).replace(/\s/g, "")).digest("hex").slice(0, 8);
    known.set(line, fingerprint);
    return fingerprint;
  };
}
