import { declareLintRule, remove, replace } from "ecotone";
import { testCall, withParentheses } from "ecotone/js";

/**
 * Disallow focused tests and suites.
 *
 * While one is focused, the others are skipped, and the run passes without them.
 *
 * The fix is unsafe because the focus may still be wanted.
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
  query: testCall("suite", "test"),

  run({ node: { path }, model }) {
    const [first] = path;
    if (!first?.name.startsWith("f")) return path.find(({ name }) => name === "only")?.node;
    return (model.bindingOf(first.node)?.kind ?? "import") === "import" && first.node;
  },

  diagnostic: ({ node }, marker) => ({
    at: marker.type === "Identifier" ? marker : node.call.callee,
    message: `This ${node.kind} is focused.`,
    why: "The tests around it are skipped, so their failures go unnoticed.",
    help: "Remove the focus.",
  }),

  action({ node, model }, marker) {
    const message = "Remove the focus.";
    const member = marker.parent;
    if (member?.type === "MemberExpression" && member.property === marker)
      return { message, edits: remove({ start: withParentheses(member.object).end, end: member.end }) };
    // An imported `fit` does not mean that `it` is imported too.
    const plain = node.name.slice(1);
    return (
      (model.isGlobal(marker) || model.lookup(plain, marker) !== undefined) && {
        message,
        edits: replace(marker, plain),
      }
    );
  },
});
