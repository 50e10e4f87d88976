import { declareLintRule } from "ecotone";
import {
  asMethodCall,
  type CallExpression,
  dottedName,
  isValueDiscarded,
  type Node,
  type NodeOf,
  type TypeSignature,
  type Types,
  typed,
} from "ecotone/js";
import { useStrictBooleanExpressionsOptions } from "../../../../rule-options/generated.js";
import { membersAtRuntime } from "../../shared/branded-types.js";
import { isComparison } from "../../shared/equality-operators.js";
import { isNot } from "../../shared/negation.js";
import { BLIND_TO_NULL, isBlindToNull } from "../../shared/untracked-null.js";
import { type Ambiguity, ambiguityOf, WORDING } from "./ambiguity.js";

/**
 * Require conditions whose truth has only one meaning.
 *
 * `if (count)` treats a missing count and a count of zero alike, and `if (list)` holds even for an empty list. The rule
 * looks at conditions, at the operands of `!`, `&&` and `||` that are tested, at what the callback of `filter`, `find`,
 * `some` and the like returns, and at the argument that a function `asserts`.
 *
 * Booleans are always allowed. So by default are strings and numbers that cannot be missing, and values that are falsy
 * only when they are missing, such as `Date | null` and `"asc" | "desc" | undefined`. The options, which Biome lacks,
 * are those of typescript-eslint. Unlike there, a branded string or number counts as a string or a number.
 *
 * A file that is checked without `strictNullChecks` gets a finding that says so.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const describe = (degrees?: number) => (degrees ? `${degrees} °C` : "no reading");
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const describe = (degrees?: number) => (degrees === undefined ? "no reading" : `${degrees} °C`);
 * ```
 */
export default declareLintRule({
  name: "useStrictBooleanExpressions",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/strict-boolean-expressions" }],
  options: useStrictBooleanExpressionsOptions,
  query: typed(
    "Program",
    "IfStatement",
    "WhileStatement",
    "DoWhileStatement",
    "ForStatement",
    "ConditionalExpression",
    "UnaryExpression",
    "LogicalExpression",
    "CallExpression",
  ),

  run({ node, types, options }): Finding | "blind" | false | undefined {
    if (node.type === "Program") return isBlindToNull(types, options) && "blind";
    const predicate = predicateOf(node, types);
    if (predicate) {
      const results = types.mayBe(predicate, "Any") ? [types.typeOf(predicate)] : types.returnTypesOf(predicate);
      const ambiguity = ambiguityOf(results, types, options);
      return ambiguity && { at: predicate, subject: "The result of this callback", ambiguity };
    }
    const tested = testedBy(node, types);
    const value = tested && lastOperandOf(tested);
    if (!value || isComparison(value) || isNot(value)) return;
    const ambiguity = ambiguityOf([types.typeOf(value)], types, options);
    return ambiguity && { at: value, subject: "This condition", ambiguity };
  },

  diagnostic(_ctx, finding) {
    if (finding === "blind") return BLIND_TO_NULL;
    const { is, why, help } = WORDING[finding.ambiguity];
    return { at: finding.at, message: `${finding.subject} ${is}.`, why, help };
  },
});

interface Finding {
  readonly at: Node;
  readonly subject: string;
  readonly ambiguity: Ambiguity;
}

function predicateOf(node: Node, types: Types): Node | undefined {
  const call = asMethodCall(node, "filter", "find", "findIndex", "findLast", "findLastIndex", "some", "every");
  if (!call) return undefined;
  const parts = membersAtRuntime(call.callee.object, types).flatMap((member) => types.partsOf(member));
  return parts.some((part) => types.isArray(part)) ? call.arguments[0] : undefined;
}

function testedBy(node: Node, types: Types): Node | null | undefined {
  if (isAndOr(node)) return node.left;
  if (isNot(node)) return node.argument;
  if (node.type === "CallExpression") return assertedBy(node, types);
  return "test" in node ? node.test : undefined;
}

function assertedBy(call: CallExpression, types: Types): Node | undefined {
  // An assertion returns nothing, and TypeScript accepts it only through a name.
  const mayAssert = isValueDiscarded(call) || call.parent.type === "ArrowFunctionExpression";
  if (!mayAssert || call.arguments.length === 0 || !dottedName(call.callee)) return undefined;
  const index = assertedIndexOf(call, types);
  if (index === undefined) return undefined;
  return call.arguments.slice(0, index + 1).some(({ type }) => type === "SpreadElement")
    ? undefined
    : call.arguments[index];
}

/** The other operands are tested by their own operator. */
function lastOperandOf(node: Node): Node {
  return isAndOr(node) ? lastOperandOf(node.right) : node;
}

function isAndOr(node: Node): node is NodeOf<"LogicalExpression"> & { readonly operator: "&&" | "||" } {
  return node.type === "LogicalExpression" && node.operator !== "??";
}

/** The position of the parameter that the called function `asserts` to be truthy. Only that predicate names no type. */
function assertedIndexOf(call: CallExpression, types: Types): number | undefined {
  const indexIn = (signature: TypeSignature | undefined): number | undefined =>
    signature?.predicate?.type ? undefined : signature?.predicate?.parameterIndex;
  const mayAssert = types.signaturesOf(call.callee).some((signature) => indexIn(signature) !== undefined);
  return mayAssert ? indexIn(types.resolvedSignatureOf(call)) : undefined;
}
