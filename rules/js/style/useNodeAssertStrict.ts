import { declareLintRule, replace } from "ecotone";
import { moduleSpecifier, quote } from "ecotone/js";

/**
 * Import `node:assert/strict` rather than `node:assert`.
 *
 * In the plain module, `equal` and `deepEqual` convert types, so `1` passes for `"1"`.
 *
 * The fix is meant to change what is accepted: an assertion that passed only by such a conversion fails after it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { equal } from "node:assert";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { equal } from "node:assert/strict";
 * ```
 */
export default declareLintRule({
  name: "useNodeAssertStrict",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  query: moduleSpecifier(),

  run: ({ node }) => node.value === "node:assert" && node.owner.type !== "TSImportType",

  diagnostic: ({ node }) => ({
    at: node,
    message: "This imports the loose assertions.",
    why: "They convert types before comparing, so wrong values can pass.",
  }),

  action: ({ node, file }) => ({
    message: "Use `node:assert/strict`.",
    edits: [replace(node, quote(file, "node:assert/strict"))],
  }),
});
