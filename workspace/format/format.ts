import type { Source } from "../../analyzer/host.js";
import type { Parser, SourceFile } from "../../analyzer/source-file.js";
import type { CssFile } from "../../languages/css/nodes.js";
import { restoreNames } from "./css-names.js";
import { disguiseIgnoreComments, isFileIgnored } from "./ignore-comments.js";
import { formatRequestFor } from "./options.js";
import { runOxfmt } from "./oxfmt.js";
import type { FormattedSection } from "./sections.js";
import { NOT_PARSED } from "./verdicts.js";

export interface FormatResult {
  /** The original text, when there is a `refusal`. */
  readonly text: string;
  /** Why the text could not be formatted. */
  readonly refusal?: string;
  readonly ignoredOptions: readonly string[];
}

/**
 * Formats a parsed file with the settings of `owner`, the source that it is or is a part of. A result that no longer
 * parses, or that lost a comment, is refused.
 */
export async function formatFile(
  file: SourceFile,
  section: FormattedSection,
  parse: Parser,
  owner: Source = file.source,
): Promise<FormatResult> {
  if (isFileIgnored(file)) return { text: file.text, ignoredOptions: [] };
  const request = formatRequestFor(file, section, owner);
  const { ignoredOptions } = request;
  const refuse = (refusal: string): FormatResult => ({ text: file.text, refusal, ignoredOptions });
  if (file.syntax.errors.length > 0) return refuse(NOT_PARSED);

  const disguise = disguiseIgnoreComments(file);
  const printed = await runOxfmt(file, disguise.text, request);
  if ("refusal" in printed) return refuse(printed.refusal);
  const code = section === "css" ? restoreNames(file as CssFile, printed.code) : printed.code;
  if (code === undefined) return refuse("Formatting would change the case of a name.");
  if (code === disguise.text) return { text: file.text, ignoredOptions };

  const [formatted] = parse({ ...file.source, text: code });
  if (!formatted || formatted.syntax.errors.length > 0)
    return refuse("Formatting would leave code that does not parse.");
  if (essenceOf(formatted.comments.map(({ value }) => value)) !== essenceOf(disguise.commentValues)) {
    return refuse("Formatting would damage a comment.");
  }
  return { text: disguise.restore(formatted), ignoredOptions };
}

/** A formatter may move and re-indent comments, but not change what they say. */
function essenceOf(comments: readonly string[]): string {
  return comments
    .map((value) => value.replace(/\s+/g, ""))
    .sort()
    .join("\n");
}
