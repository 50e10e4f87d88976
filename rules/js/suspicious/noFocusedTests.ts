import { declareLintRule, remove, replace } from "ecotone";
import { dottedName, memberName, type Node, semantic, withParentheses } from "ecotone/js";
import { plainTestName } from "../shared/plain-test-name.js";

const FOCUSED_NAMES: ReadonlySet<string> = new Set(["fdescribe", "fit", "ftest"]);
/** The forms that Biome knows, on any object: `QUnit.test.only` is one. */
const FOCUSABLE = /^(?!this\.)(?:.*\.)?(?:describe|suite|(?:it|test)(?:\.concurrent)?)$/;

/**
 * Disallow focused tests and suites.
 *
 * While one is focused, the others are skipped, and the run passes without them.
 *
 * The fix is unsafe because the focus may still be wanted. `fit` has no fix where `it` is missing or means something
 * else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * it.only("rounds half up", checkRounding);
 * ```
 *
 * ### Valid
 *
 * ```js
 * it("rounds half up", checkRounding);
 * ```
 */
export default declareLintRule({
  name: "noFocusedTests",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  domains: ["test"],
  sources: [{ tool: "eslint", rule: "jest/no-focused-tests" }],
  query: semantic("CallExpression"),

  run({ node: { callee }, model }): Node | false {
    if (callee.type === "Identifier")
      return FOCUSED_NAMES.has(callee.name) && (model.bindingOf(callee)?.kind ?? "import") === "import" && callee;
    if (callee.type !== "MemberExpression") return false;
    const focus = memberName(callee) === "each" ? callee.object : callee;
    if (focus.type !== "MemberExpression" || memberName(focus) !== "only") return false;
    return FOCUSABLE.test(dottedName(focus.object) ?? "") && focus.property;
  },

  diagnostic: ({ node }, marker) => ({
    at: marker.type === "Identifier" ? marker : node.callee,
    message: "This test or suite is focused.",
    why: "The tests around it are skipped, so their failures go unnoticed.",
    help: "Remove the focus.",
  }),

  action({ model }, marker) {
    const message = "Remove the focus.";
    const member = marker.parent;
    if (member?.type === "MemberExpression")
      return { message, edits: remove({ start: withParentheses(member.object).end, end: member.end }) };
    const plain = marker.type === "Identifier" ? plainTestName(marker, model) : undefined;
    return plain !== undefined && { message, edits: replace(marker, plain) };
  },
});
