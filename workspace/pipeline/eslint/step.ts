import { concernOf } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Source } from "../../../analyzer/host.js";
import type { Parser } from "../../../analyzer/source-file.js";
import { RefusedSourceError } from "../../../analyzer/syntax.js";
import { fileTypeOf } from "../../../languages/file-types.js";
import { type Diagnostic, locateFindings, skipped, type TextResult } from "../../result.js";
import type { Task } from "../../task.js";
import { suppressFindings } from "../suppress.js";
import { eslintFindings, type FileEslint } from "./findings.js";
import { fixWithEslint } from "./fix.js";

/** ESLint's part of a task on one file. */
export class EslintStep {
  readonly #eslint: FileEslint;

  constructor(eslint: FileEslint) {
    this.#eslint = eslint;
  }

  /** Ecotone's `own` part with this one around it. ESLint's fixes go first, so that the formatter has the last word. */
  async around(own: (source: Source) => Promise<TextResult>, source: Source, task: Task): Promise<TextResult> {
    // A file that only ESLint reads has no tree to check fixes against, or to find suppressions in.
    const parse = (await fileTypeOf(source.path)?.loadParser()) ?? (() => []);
    const findingsIn = (text: string): Promise<Finding[]> => eslintFindings({ ...source, text }, parse, this.#eslint);
    try {
      const changed = await this.#change(source, parse, task);
      const result = await own({ ...source, text: changed.text });
      if (result.status === "skipped") return result;
      const text = result.output ?? changed.text;
      const findings = (text === changed.text && changed.findings) || (await findingsIn(text));
      const diagnostics = joined(result.diagnostics, locateFindings(findings, text));
      return { ...result, status: "checked", diagnostics, output: text === source.text ? undefined : text };
    } catch (error) {
      if (!(error instanceof RefusedSourceError)) throw error;
      return skipped({ category: "parse", severity: "error", message: `${error.message} It was not checked.` });
    }
  }

  async fixedText(source: Source, parse: Parser): Promise<string> {
    return (await fixWithEslint(source, parse, this.#eslint)).text;
  }

  /** The text after fixing or suppressing, with what is left in it where that is already known. */
  async #change(source: Source, parse: Parser, task: Task): Promise<{ text: string; findings?: readonly Finding[] }> {
    if (task.fix) return fixWithEslint(source, parse, this.#eslint);
    if (task.suppress === undefined) return { text: source.text };
    const found = await eslintFindings(source, parse, this.#eslint);
    return { text: suppressFindings(source, parse, () => found, task.suppress) };
  }
}

/** Both parsers stumble over the same syntax error. */
function joined(own: readonly Diagnostic[], theirs: readonly Diagnostic[]): readonly Diagnostic[] {
  const isSyntaxError = (each: Diagnostic): boolean => concernOf(each) === "parse";
  const added = own.some(isSyntaxError) ? theirs.filter((each) => !isSyntaxError(each)) : theirs;
  const placeOf = ({ category, start = -1 }: Diagnostic): number => (category === "format" ? 2 ** 32 : start);
  return added.length > 0 ? [...own, ...added].sort((left, right) => placeOf(left) - placeOf(right)) : own;
}
