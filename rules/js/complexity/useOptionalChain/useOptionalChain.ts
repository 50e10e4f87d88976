import { between, declareLintRule, type Edits, keptComments, replace, textOf } from "ecotone";
import {
  ast,
  callOf,
  expression,
  isAssignmentTarget,
  isOfType,
  isParenthesized,
  type JsFile,
  type LogicalExpression,
  type MemberExpression,
  type Node,
  replaceExpression,
  withParentheses,
} from "ecotone/js";
import { keepingComments } from "../../shared/kept-comments.js";
import { makeOptional } from "./chain.js";
import { type Guarded, guardedChain } from "./guards.js";

/**
 * Use `?.` rather than testing each step of a chain.
 *
 * It replaces `a && a.b`, `!a || !a.b` and `(a || {}).b`, and names each step once.
 *
 * The fix is unsafe because `?.` stops only at `null` and `undefined`, and then always gives `undefined`. There is
 * none where the language forbids an optional chain: before `=` or a template, or after `new`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const city = user && user.address && user.address.city;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const city = user?.address?.city;
 * ```
 */
export default declareLintRule({
  name: "useOptionalChain",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-optional-chain" }],
  query: ast("LogicalExpression"),

  run({ node }): Guarded | MemberExpression | undefined {
    const access = accessWithFallback(node);
    if (!access) return node.operator === "??" ? undefined : guardedChain(node);
    const { parent } = callOf(access) ?? access;
    return accessWithFallback(parent) ? undefined : access;
  },

  diagnostic: ({ node }, found) => ({
    at: "guards" in found ? node : found,
    message: "This can be an optional chain.",
    why: "`?.` makes the same check without the repetition.",
    help: "Use `?.` where the language allows it.",
  }),

  action: ({ node, file }, found) => ({
    message: "Use `?.`.",
    edits: "guards" in found ? dropGuards(node, found, file) : dropFallback(node, found, file),
  }),
});

/** The read of `b` in `(a || {}).b`, given `a || {}`. */
function accessWithFallback(node: Node): MemberExpression | undefined {
  if (node.type !== "LogicalExpression" || node.operator === "&&") return undefined;
  const { right, parent } = node;
  if (right.type !== "ObjectExpression" || right.properties.length > 0) return undefined;
  return parent.type === "MemberExpression" && parent.object === node && !isAssignmentTarget(parent)
    ? parent
    : undefined;
}

function dropGuards({ right }: LogicalExpression, { chain, guards, first }: Guarded, file: JsFile): Edits {
  const dropped = between({ start: 0, end: withParentheses(first).start }, withParentheses(right));
  // A line break after `return` would end the statement.
  if (file.commentsIn(dropped).some((each) => each.type === "Line" || file.slice(each).includes("\n")))
    return undefined;
  const isGuarded = (index: number): boolean =>
    guards.some(({ links }) => links.length === index || links[index]?.optional);
  return [
    replace(dropped, keptComments(file, dropped)),
    chain.links.map((link, index) => isGuarded(index) && makeOptional(link, file)),
  ];
}

function dropFallback({ left }: LogicalExpression, access: MemberExpression, file: JsFile): Edits {
  if (forbidsOptionalChain(access)) return undefined;
  const { property, computed } = access;
  const key = computed ? `[${textOf(property)}]` : textOf(property);
  return keepingComments(file, replaceExpression(access, expression`${left}?.${key}`), left, property);
}

/** Whether the chain that goes on from `link` ends in an assignment, a tagged template or `new`. */
function forbidsOptionalChain(link: Node): boolean {
  const { parent } = link;
  if (isAssignmentTarget(link)) return true;
  if (!parent || isParenthesized(link)) return false;
  const comesFirst = withParentheses(link).start === parent.start;
  if (isOfType(parent, "MemberExpression", "CallExpression", "TSNonNullExpression"))
    return comesFirst && forbidsOptionalChain(parent);
  return parent.type === "NewExpression" ? parent.callee === link : parent.type === "TaggedTemplateExpression";
}
