import { declareLintRule, replace } from "ecotone";
import { ast } from "ecotone/json";
import { includePatternsOf } from "../shared/known-files.js";

/**
 * Require a folder in `files.includes` to be excluded by its name, not by its contents.
 *
 * With `!coverage/**` the folder is still entered and each file is tested. With `!coverage` it is skipped.
 *
 * The fix is unsafe where a later pattern may include something in the folder again, and where the folder's name has a
 * wildcard, which would match files too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```json,expect_diagnostic,file=biome.json
 * { "files": { "includes": ["**", "!coverage/**"] } }
 * ```
 *
 * ### Valid
 *
 * ```json,file=biome.json
 * { "files": { "includes": ["**", "!coverage"] } }
 * ```
 */
export default declareLintRule({
  name: "useBiomeIgnoreFolder",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: ast("Document"),

  run: ({ node, file }) => includePatternsOf(file, node).filter(({ value }) => /^!+[^!].*\/\*\*$/.test(value)),

  diagnostic: (_ctx, pattern) => ({
    at: pattern,
    message: "This pattern excludes a folder's contents, but not the folder.",
    why: "The folder is still walked, which can take long.",
    help: "Exclude the folder itself, unless a later pattern includes something in it again.",
  }),

  action({ node, file }, pattern) {
    const folder = pattern.value.slice(0, -"/**".length);
    // Nothing inside an excluded folder can be included again.
    const isReopened = includePatternsOf(file, node).some(
      ({ start, value }) => start > pattern.start && !value.startsWith("!"),
    );
    // A `*` in the last segment would match files too.
    return {
      message: "Exclude the folder itself.",
      edits: replace(pattern, JSON.stringify(folder)),
      unsafe: isReopened || /\*[^/]*$/.test(folder),
    };
  },
});
