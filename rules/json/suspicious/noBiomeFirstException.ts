import { declareLintRule, insertBefore } from "ecotone";
import { ast, removeItem, stringsIn, valueAt } from "ecotone/json";
import { includePatternsOf } from "../shared/known-files.js";

const STARTS_WITH_EVERYTHING = /"files"\s*:\s*\{[^{}]*?"includes"\s*:\s*\[(?:\s|\/\/.*|\/\*.*?\*\/)*"\*\*"/;

/**
 * Disallow a `files.includes` that starts with an exclusion, or that undoes inherited ones.
 *
 * An exclusion only takes away from the patterns before it, so a list that starts with one selects nothing.
 * With `extends` the inherited patterns come first: there, a leading `**` brings back everything that they excluded.
 *
 * The fix changes which files are checked. It is unsafe where a later pattern includes something, since `**` would then
 * widen that choice to every file.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,file=biome.json
 * { "files": { "includes": ["!coverage"] } }
 * ```
 *
 * ### Valid
 *
 * ```json,file=biome.json
 * { "files": { "includes": ["**", "!coverage"] } }
 * ```
 */
export default declareLintRule({
  name: "noBiomeFirstException",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  query: ast("Document"),

  run({ node, file, readFile }) {
    const [first] = includePatternsOf(file, node);
    const bases = valueAt(node.value, "extends");
    if (!first) return;
    if (bases?.type !== "String" && stringsIn(bases).length === 0) return first.value.startsWith("!") && first;
    return (
      first.value === "**" &&
      stringsIn(bases).some(({ value }) => STARTS_WITH_EVERYTHING.test(readFile(value) ?? "")) &&
      first
    );
  },

  diagnostic: (_ctx, at) =>
    at.value === "**"
      ? {
          at,
          message: "An extended configuration already starts with `**`.",
          why: "Repeating it brings back every file that was excluded there.",
        }
      : {
          at,
          message: "The first pattern is an exclusion.",
          why: "No pattern before it has included anything, so no file is left.",
        },

  action: ({ node, file }, first) =>
    first.value === "**"
      ? { message: "Remove the pattern.", edits: removeItem(first) }
      : {
          message: "Start with `**`.",
          edits: insertBefore(first, '"**", '),
          unsafe: includePatternsOf(file, node).some(({ value }) => !/^!|^\*\*$/.test(value)),
        },
});
