import { type Comment, contains, declareLintRule, type Range, replace } from "ecotone";
import {
  commentsAfter,
  commentsBefore,
  descendants,
  isIdentifier,
  isNumberLiteral,
  isSameNode,
  isWrapper,
  type JsFile,
  type Node,
  type SemanticModel,
  semantic,
  unwrap,
  withParentheses,
} from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use `Math.min` or `Math.max` to pick the smaller or larger of two numbers.
 *
 * The conditional form repeats both operands, and has to be read closely to see which one it picks. Operands that are
 * plainly not numbers are left alone.
 *
 * The fix is unsafe because the operands may not be numbers after all, and `NaN` gives another result.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const shown = count > limit ? limit : count;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const shown = Math.min(count, limit);
 * ```
 */
export default declareLintRule({
  name: "useMathMinMax",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-math-min-max" }],
  query: semantic("ConditionalExpression"),

  run({ node: { test, consequent, alternate }, model }) {
    if (test.type !== "BinaryExpression" || !/^[<>]=?$/.test(test.operator)) return;
    const { left, right, operator } = test;
    const picksLeft = isSame(left, consequent) && isSame(right, alternate);
    if (!picksLeft && !(isSame(right, consequent) && isSame(left, alternate))) return;
    if ([left, right].some((side) => isOtherThanNumber(side) || isDeclaredOtherThanNumber(side, model))) return;
    if (model.lookup("Math", test)) return;
    return { left, right, method: picksLeft === operator.startsWith(">") ? "Math.max" : "Math.min" };
  },

  diagnostic: ({ node }, { method }) => ({
    at: node,
    message: `This conditional does the work of \`${method}\`.`,
    why: "It repeats both operands, and does not say which one it picks.",
    help: `Use \`${method}\`.`,
  }),

  action({ node, file }, { left, right, method }) {
    if (descendants(node.test, "CallExpression", "NewExpression").length > 0) return;
    const pairs = [left, right].map((operand) => {
      const twin = isSame(operand, node.consequent) ? node.consequent : node.alternate;
      return withOwnComments(operand, twin, node, file);
    });
    const text = `${method}(${pairs.map(({ text }) => text).join(", ")})`;
    return {
      message: `Use \`${method}\`.`,
      edits: keepingComments(file, replace(node, text), ...pairs.flatMap(({ copied }) => copied)),
    };
  },
});

/** An operand is written twice, and the comments around both go with it. */
function withOwnComments(operand: Node, twin: Node, whole: Node, file: JsFile): { text: string; copied: Range[] } {
  const isOwn = (comment: Comment): boolean => comment.type === "Block" && contains(whole, comment);
  const before = [operand, twin].flatMap(commentsBefore).filter(isOwn);
  const after = [operand, twin].flatMap(commentsAfter).filter(isOwn);
  const copied = [...before, withParentheses(operand), ...after];
  // A comment inside the operand's parentheses is part of it already.
  const parts = copied.filter((each) => each === copied[before.length] || !contains(withParentheses(operand), each));
  return { text: parts.map((each) => file.slice(each)).join(" "), copied };
}

function isSame(left: Node, right: Node): boolean {
  return isSameNode(unwrap(left), unwrap(right));
}

function isOtherThanNumber(node: Node): boolean {
  switch (node.type) {
    case "Literal":
      return !isNumberLiteral(node);
    case "TemplateLiteral":
    case "UpdateExpression":
    case "AssignmentExpression":
      return true;
    case "CallExpression":
      return isIdentifier(node.callee, "BigInt");
    case "NewExpression":
      return isIdentifier(node.callee, "Date");
    case "TSAsExpression":
    case "TSTypeAssertion":
      return node.typeAnnotation.type !== "TSNumberKeyword" || isOtherThanNumber(node.expression);
    default:
      return isWrapper(node) && isOtherThanNumber(node.expression);
  }
}

function isDeclaredOtherThanNumber(node: Node, model: SemanticModel): boolean {
  const variable = model.bindingOf(unwrap(node));
  if (!variable) return false;
  let target: Node = variable.identifier;
  while (target.parent && /Pattern$|^Property$|^RestElement$/.test(target.parent.type) && !annotationOf(target))
    target = target.parent;
  const annotation = annotationOf(target);
  if (annotation) return annotation.type !== "TSNumberKeyword";
  const { parent } = variable.identifier;
  const value =
    parent.type === "VariableDeclarator" ? parent.init : parent.type === "AssignmentPattern" && parent.right;
  return value ? isOtherThanNumber(value) : false;
}

function annotationOf(node: Node): Node | undefined {
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}
