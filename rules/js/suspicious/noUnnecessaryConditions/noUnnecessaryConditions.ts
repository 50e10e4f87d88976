import { declareLintRule } from "ecotone";
import { isBooleanLiteral, type Node, type Types, typed } from "ecotone/js";
import { comparisonOutcome, isNeverNullish, isTrustworthy, mayMatch, truthOf } from "./knowledge.js";

/**
 * Disallow a condition whose outcome follows from its types.
 *
 * Either the check is dead code, or the type is wrong and hides the case that the check is for. The rule covers the
 * tests of statements and `?:`, the operators `!`, `&&`, `||`, `??` and `?.`, comparisons, and `case`. It trusts
 * neither the type of an indexed item nor that of a variable that is reassigned, and allows `while (true)`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const greet = (name: string) => `Hello, ${name ?? "stranger"}`;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const greet = (name?: string) => `Hello, ${name ?? "stranger"}`;
 * ```
 */
export default declareLintRule({
  name: "noUnnecessaryConditions",
  version: "0.1.0",
  severity: "warn",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unnecessary-condition", inspired: true }],
  query: typed(
    "IfStatement",
    "WhileStatement",
    "DoWhileStatement",
    "ForStatement",
    "ConditionalExpression",
    "LogicalExpression",
    "UnaryExpression",
    "BinaryExpression",
    "ChainExpression",
    "SwitchCase",
  ),

  run({ node, types }): Verdict | Verdict[] | undefined {
    switch (node.type) {
      case "LogicalExpression":
        return node.operator === "??" ? checkNullish(node, node.left, types) : checkTruth(node.left, types);
      case "UnaryExpression":
        return node.operator === "!" ? checkTruth(node.argument, types) : undefined;
      case "BinaryExpression": {
        const outcome = comparisonOutcome(node, types);
        return outcome === undefined ? undefined : { at: node, message: `This comparison is always ${outcome}.` };
      }
      case "ChainExpression":
        return optionalLinksOf(node.expression).flatMap(([link, value]) => checkNullish(link, value, types) ?? []);
      case "SwitchCase": {
        const isDead = node.test && !mayMatch(node.parent.discriminant, node.test, types);
        return isDead ? { at: node.test as Node, message: "This case can never match." } : undefined;
      }
      default: {
        const isEndless = node.type.endsWith("Statement") && node.type !== "IfStatement" && isTrue(node.test);
        return node.test && !isEndless ? checkTruth(node.test, types) : undefined;
      }
    }
  },

  diagnostic: (_ctx, { at, message }) => ({
    at,
    message,
    why: "The types leave only one outcome, so either the check does nothing or a type is wrong.",
    help: "Remove the check, or correct the type.",
  }),
});

interface Verdict {
  readonly at: Node;
  readonly message: string;
}

function checkTruth(node: Node, types: Types): Verdict | undefined {
  // The operands of these are checked where the rule meets the operator.
  if (node.type === "BinaryExpression" || (node.type === "UnaryExpression" && node.operator === "!")) return undefined;
  if (node.type === "LogicalExpression" && node.operator !== "??") return checkTruth(node.right, types);
  const truth = isTrustworthy(node) ? truthOf(node, types) : undefined;
  return truth === undefined ? undefined : { at: node, message: `This value is always ${truth ? "truthy" : "falsy"}.` };
}

function checkNullish(at: Node, value: Node, types: Types): Verdict | undefined {
  const message = "The value on the left is never `null` or `undefined`.";
  return isTrustworthy(value) && isNeverNullish(value, types) ? { at, message } : undefined;
}

/** Each `?.` of a chain, with the value that it tests. */
function optionalLinksOf(node: Node): [link: Node, value: Node][] {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return [];
  const value = node.type === "MemberExpression" ? node.object : node.callee;
  return node.optional ? [...optionalLinksOf(value), [node, value]] : optionalLinksOf(value);
}

function isTrue(node: Node | null): boolean {
  return isBooleanLiteral(node) && node.value;
}
