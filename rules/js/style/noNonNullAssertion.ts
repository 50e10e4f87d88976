import { declareLintRule, replace } from "ecotone";
import { ast, isAssignmentTarget, isOfType, isParenthesized, type Node, tokenFrom } from "ecotone/js";

/**
 * Disallow the `!` that asserts a value is neither `null` nor `undefined`.
 *
 * The compiler takes the assertion on trust, and nothing checks it when the program runs.
 *
 * The fix is unsafe because `?.` yields `undefined` where the code used to throw. There is none where `?.` is not
 * allowed, as before a private name or in the target of an assignment.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const city = order.address!.city;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const city = order.address?.city ?? "unknown";
 * ```
 */
export default declareLintRule({
  name: "noNonNullAssertion",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-non-null-assertion" }],
  query: ast("TSNonNullExpression"),

  run: ({ node }) => node.parent.type !== "TSNonNullExpression",

  diagnostic: ({ node }) => ({
    at: node,
    message: "This `!` asserts that the value is present.",
    why: "Nothing checks that, so a missing value fails later and far from its cause.",
    help: "Test for the missing value, or change the type so that there is none.",
  }),

  action({ node, file }) {
    const access = node.parent;
    if (!continuesChain(node, access) || isParenthesized(node) || !mayBeOptional(access)) return;
    const next = tokenFrom(file, node.end);
    if (!next) return;
    let start = node.end;
    while (file.text[start - 1] === "!") start--;
    const text = next.text === "?." ? "" : next.text === "." ? "?" : "?.";
    // `?` and `.` form one token, so the `?` goes where the dot is.
    const mark = { start: next.start, end: next.start };
    return { message: "Use optional chaining.", edits: [replace({ start, end: node.end }, ""), replace(mark, text)] };
  },
});

function continuesChain(node: Node, parent: Node): boolean {
  if (parent.type === "MemberExpression") return parent.object === node;
  return parent.type === "CallExpression" && parent.callee === node;
}

/** An optional chain cannot have a private name, nor be assigned to, constructed, or used as a tag or a decorator. */
function mayBeOptional(link: Node): boolean {
  if (link.type === "MemberExpression" && link.property.type === "PrivateIdentifier") return false;
  const { parent } = link;
  if (parent && (continuesChain(link, parent) || parent.type === "TSNonNullExpression")) return mayBeOptional(parent);
  if (parent?.type === "NewExpression" && parent.callee === link) return false;
  return !isOfType(parent, "TaggedTemplateExpression", "Decorator") && !isAssignmentTarget(link);
}
