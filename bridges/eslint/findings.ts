import { ESLINT } from "../../analyzer/category.js";
import type { Finding, Fix } from "../../analyzer/finding.js";
import type { Message, Replacement } from "./api.js";
import { Locator } from "./locator.js";

/** For what ESLint itself says of a comment, such as an `eslint-disable` that is not needed. */
const DIRECTIVE = "directive";

/** ESLint's messages about `text`, which has no byte order mark. */
export function findingsFrom(messages: readonly Message[], text: string, withSuggestions: boolean): Finding[] {
  if (messages.length === 0) return [];
  const locator = new Locator(text);
  const offsetOf = (line = 1, column = 1): number => locator.offsetOf(line, Math.max(column - 1 || 0, 0));
  return messages.map(({ ruleId, fatal, severity, message, line, column, endLine, endColumn, fix, suggestions }) => {
    const start = offsetOf(line, column);
    const offered =
      withSuggestions && suggestions?.flatMap((each) => fixFrom(each.fix, each.desc, "unsafe", text) ?? []);
    return {
      category: fatal ? "parse" : `${ESLINT}/${ruleId ?? DIRECTIVE}`,
      severity: severity === 2 ? "error" : "warn",
      message,
      start,
      end: endLine === undefined ? start : Math.max(start, offsetOf(endLine, endColumn)),
      fix: fix && fixFrom(fix, `Apply the fix of ${ruleId ?? "ESLint"}.`, "safe", text),
      ...(offered && { suggestions: offered }),
    };
  });
}

/** A file keeps its byte order mark, or its lack of one, whatever a rule says. */
function fixFrom(replacement: Replacement, message: string, kind: Fix["kind"], source: string): Fix | undefined {
  const { range, text } = replacement;
  const [start, end] = [range[0], Math.min(range[1], source.length)];
  if (start < 0 || start > end || (start === 0 && text.startsWith("\ufeff"))) return undefined;
  return { kind, message, edits: [{ start, end, text }], removedComments: [] };
}
