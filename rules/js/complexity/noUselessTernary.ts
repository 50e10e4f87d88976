import { declareLintRule, replace, textOf } from "ecotone";
import {
  ast,
  expression,
  hasSideEffects,
  isBooleanLiteral,
  type JsFile,
  type Node,
  operatorToken,
  replaceExpression,
} from "ecotone/js";
import { isComparison, OPPOSITE_EQUALITY } from "../shared/equality-operators.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Disallow a conditional expression that chooses between two boolean literals.
 *
 * The condition, or its negation, already is the answer.
 *
 * The fix is unsafe because two equal branches are more likely a typo than something to shorten.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isAdult = age >= 18 ? true : false;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isAdult = age >= 18;
 * ```
 */
export default declareLintRule({
  name: "noUselessTernary",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-unneeded-ternary" }],
  query: ast("ConditionalExpression"),

  run: ({ node: { consequent, alternate } }) => isBooleanLiteral(consequent) && isBooleanLiteral(alternate),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This conditional only chooses between boolean literals.",
    why: "The condition gives the answer by itself.",
    help: "Use the condition.",
  }),

  action({ node, file }) {
    const { test, consequent, alternate } = node;
    const [whenTrue, whenFalse] = [textOf(consequent), textOf(alternate)];
    const message = "Use a plain expression.";
    if (whenTrue === whenFalse)
      return !hasSideEffects(test) && { message, edits: keepingComments(file, replace(node, whenTrue)) };
    const text = whenTrue === "true" ? asBoolean(test) : negated(test, file);
    return { message, edits: keepingComments(file, replaceExpression(node, text), test) };
  },
});

function asBoolean(test: Node): string {
  const isBoolean = "operator" in test && /^(?:!|in|instanceof)$/.test(test.operator);
  return isBoolean || isComparison(test) ? textOf(test) : expression`!!${test}`;
}

function negated(test: Node, file: JsFile): string {
  const opposite = test.type === "BinaryExpression" && OPPOSITE_EQUALITY.get(test.operator);
  if (!opposite) return expression`!${test}`;
  const { start, end } = operatorToken(test);
  return file.text.slice(test.start, start) + opposite + file.text.slice(end, test.end);
}
