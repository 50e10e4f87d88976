import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  asMethodCall,
  constantValue,
  descendants,
  expression,
  hasSideEffects,
  isFunction,
  isIdentifier,
  type JsFile,
  type MethodCall,
  memberName,
  type Node,
  quote,
  replaceExpression,
  type Type,
  type Types,
  typed,
  withParentheses,
} from "ecotone/js";
import { mirrored } from "../shared/equality-operators.js";
import { mayShortCircuit, soleArgumentOf } from "../shared/method-calls.js";
import { plainPatternOf } from "../shared/plain-patterns.js";
import { isAlwaysString } from "../shared/string-types.js";

/**
 * Require `includes` for asking whether a string or an array holds something.
 *
 * It says what is meant, with no index to compare wrongly. The rule reports what Biome and typescript-eslint do
 * together: an `indexOf` or `lastIndexOf` that is only compared with "not found", a `some` that only compares with one
 * value, and a regular expression that only looks for a fixed text.
 *
 * The fix is unsafe because `includes` finds `NaN`, and takes a hole in an array for `undefined`. There is none after
 * `?.`, where a missing receiver may give the other answer, nor for an array that a regular expression tests as one
 * text.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const isAdmin = (roles: string[]) => roles.indexOf("admin") >= 0;
 * ```
 *
 * ```ts,expect_diagnostic
 * const isDraft = (title: string) => /draft/.test(title);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const isAdmin = (roles: string[]) => roles.includes("admin");
 * const isDeputy = (roles: string[]) => roles.indexOf("admin") > 0;
 * ```
 */
export default declareLintRule({
  name: "useIncludes",
  version: "next",
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-includes" }],
  query: typed("CallExpression"),

  run({ node, file, types }) {
    const call = asMethodCall(node, "indexOf", "lastIndexOf", "some", "test");
    if (!call) return;
    switch (memberName(call.callee)) {
      case "some":
        return searchByPredicate(call, types);
      case "test":
        return searchByPattern(call, file, types);
      default:
        return searchByIndex(call, types);
    }
  },

  diagnostic: (_, { at }) => ({
    at,
    message: "This only asks whether something is included.",
    why: "`includes` says that directly.",
    help: "Use `includes`.",
  }),

  action({ node, file }, { at, within, sought, isNegated }) {
    if (!sought || mayShortCircuit(node)) return;
    const list = sought.map((each) => (typeof each === "string" ? each : file.slice(withParentheses(each)))).join(", ");
    const test = expression`${within}.includes(${list})`;
    return { message: "Use `includes`.", edits: replaceExpression(at, isNegated ? `!${test}` : test) };
  },
});

interface Search {
  readonly at: Node;
  readonly within: Node;
  /** The arguments for `includes`. `undefined` where it would look for something else. */
  readonly sought: readonly (Node | string)[] | undefined;
  readonly isNegated?: boolean;
}

const FOUND = ["!== -1", "!= -1", "> -1", ">= 0"];
const NOT_FOUND = ["=== -1", "== -1", "<= -1", "< 0"];

function searchByIndex(call: MethodCall, types: Types): Search | undefined {
  const index = call.parent.type === "ChainExpression" ? call.parent : call;
  const at = index.parent;
  if (at.type !== "BinaryExpression") return undefined;
  const [operator, bound] = at.left === index ? [at.operator, at.right] : [mirrored(at.operator), at.left];
  const value = constantValue(bound, { followVariables: true })?.value;
  const test = typeof value === "number" ? `${operator} ${value}` : "";
  if (!FOUND.includes(test) && !NOT_FOUND.includes(test)) return undefined;
  // A second argument makes `lastIndexOf` search the other part.
  if (memberName(call.callee) === "lastIndexOf" && !soleArgumentOf(call)) return undefined;
  const receivers = types.membersOf(call.callee.object).filter((member) => !isBesideThePoint(member, types));
  if (receivers.length === 0 || !receivers.every((type) => hasMatchingIncludes(type, types))) return undefined;
  return { at, within: call.callee.object, sought: call.arguments, isNegated: NOT_FOUND.includes(test) };
}

/** `?.` skips `null`, and a dictionary answers to every name alike. */
function isBesideThePoint(receiver: Type, types: Types): boolean {
  if (types.isNullable(receiver)) return true;
  return !types.propertyOf(receiver, "indexOf") && receiver.getStringIndexType() !== undefined;
}

function hasMatchingIncludes(type: Type, types: Types): boolean {
  const [ofIndexOf, ofIncludes] = ["indexOf", "includes"].map((name) => {
    const method = types.propertyTypeOf(type, name);
    return method && types.signaturesOf(method)[0]?.parameterTypes;
  });
  if (!ofIndexOf || ofIndexOf.length !== ofIncludes?.length) return false;
  return ofIndexOf.every((parameter, index) => parameter === ofIncludes[index]);
}

function searchByPredicate(call: MethodCall, types: Types): Search | undefined {
  const predicate = soleArgumentOf(call);
  if (!isFunction(predicate) || predicate.async || predicate.generator || predicate.params.length !== 1)
    return undefined;
  const [item] = predicate.params;
  const test = soleResultOf(predicate.body);
  if (!isIdentifier(item) || test?.type !== "BinaryExpression" || test.operator !== "===") return undefined;
  const [compared, sought] = isIdentifier(test.left, item.name) ? [test.left, test.right] : [test.right, test.left];
  if (!isIdentifier(compared, item.name) || !meansTheSameOutside(sought, predicate, item.name)) return undefined;
  return types.isArray(call.callee.object) ? { at: call, within: call.callee.object, sought: [sought] } : undefined;
}

function soleResultOf(body: Node | null): Node | null | undefined {
  if (body?.type !== "BlockStatement") return body;
  const [first] = body.body;
  return body.body.length === 1 && first?.type === "ReturnStatement" ? first.argument : undefined;
}

function meansTheSameOutside(sought: Node, predicate: AnyFunction, item: string): boolean {
  const isArrow = predicate.type === "ArrowFunctionExpression";
  // `includes` finds `NaN` and holes, which the predicate does not.
  const names = [item, "NaN", "undefined", ...(isArrow ? [] : ["arguments", predicate.id?.name])];
  const parts = descendants(sought, "Identifier", "ThisExpression");
  return (
    !hasSideEffects(sought) &&
    parts.every((part) => (part.type === "Identifier" ? !names.includes(part.name) || isMemberName(part) : isArrow))
  );
}

function isMemberName(node: Node): boolean {
  return node.parent?.type === "MemberExpression" && !node.parent.computed && node.parent.property === node;
}

function searchByPattern(call: MethodCall, file: JsFile, types: Types): Search | undefined {
  const within = soleArgumentOf(call);
  const pattern = within && plainPatternOf(call.callee.object);
  if (!pattern || pattern.isAtStart || pattern.isAtEnd || pattern.isGlobal) return undefined;
  if (isAlwaysString(within, types)) return { at: call, within, sought: [quote(file, pattern.text)] };
  return types.isArray(within) && !types.isNullable(within) ? { at: call, within, sought: undefined } : undefined;
}
