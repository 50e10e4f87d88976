import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  enclosingFunction,
  type Node,
  type Type,
  type Types,
  typed,
  withParentheses,
} from "ecotone/js";
import {
  adviceOnAny,
  carriesAny,
  describeType,
  isArrayOf,
  isEmptyMap,
  mayHoldAny,
  passesAnyAs,
} from "../shared/any-values.js";

/**
 * Disallow returning `any` from a function.
 *
 * Each caller gets a value that TypeScript does not check, so a mistake shows far from its cause. The rule reports `any`
 * and `any[]`, a promise of `any` in an async function, and `any` as a type argument where the return type has a real
 * one. A function may return them if its return type says so, or has `unknown` in their place.
 *
 * Unlike in Biome, a value whose type cannot be resolved counts as `any`, since nothing checks it either.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function savedCart(): string[] {
 *   return JSON.parse("[]");
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function savedCart(): unknown {
 *   return JSON.parse("[]");
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnsafeReturn",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-return" }],
  query: typed("ReturnStatement", "ArrowFunctionExpression"),

  run({ node, types }) {
    const value = node.type === "ReturnStatement" ? node.argument : node.body;
    if (!value || value.type === "BlockStatement" || !mayHoldAny(value)) return;
    const fn = enclosingFunction(value);
    return fn && isUnsafeResult(value, fn, types) && value;
  },

  diagnostic: ({ node, types }, value) => ({
    at: node.type === "ReturnStatement" ? node : withParentheses(value),
    message: `A value of ${describeType(value, types)} is returned.`,
    why: "The callers get a value that TypeScript has not checked.",
    help: adviceOnAny(value, types),
  }),
});

function isUnsafeResult(value: Node, fn: AnyFunction, types: Types): boolean {
  const given = types.typeOf(value);
  const isAnyArray = isArrayOf("Any", given, types);
  const isPromised = isPromiseOfAny(given, types);
  if (isPromised && !fn.async) return false;
  const isLoose = types.is(given, "Any") || isAnyArray || isPromised;
  if (isEmptyMap(value) || !(isLoose || carriesAny(given, types))) return false;

  const wanted = wantedResults(fn, types);
  if (fn.returnType && wanted.some((type) => admits(type, given, fn, types))) return false;
  if (!isLoose) return wanted.slice(0, 1).some((type) => passesAnyAs(given, type, types));
  if (isAnyArray) return !wanted.some((type) => isArrayOf("Unknown", type, types));
  if (types.is(given, "Any")) return !wanted.some((type) => types.is(type, "Unknown"));
  return !wanted.some((type) => types.is(types.awaitedTypeOf(type) ?? type, "Unknown"));
}

function isPromiseOfAny(type: Type, types: Types): boolean {
  return types
    .membersOf(type)
    .some((member) => types.isThenable(member) && types.is(types.awaitedTypeOf(member) ?? member, "Any"));
}

/** What the place of a callback asks it to return, or else what the function returns by its own type. */
function wantedResults(fn: AnyFunction, types: Types): readonly Type[] {
  const expected = fn.type === "FunctionDeclaration" ? undefined : types.expectedTypeOf(fn);
  return expected ? types.returnTypesOf(expected) : [types.ownSignatureOf(fn).returnType];
}

/** Whether a return type says outright that the function gives such a value. */
function admits(wanted: Type, given: Type, fn: AnyFunction, types: Types): boolean {
  if (wanted === given || types.is(wanted, "Any", "Unknown")) return true;
  const awaited = fn.async ? types.awaitedTypeOf(wanted) : undefined;
  return awaited !== undefined && (awaited === types.awaitedTypeOf(given) || types.is(awaited, "Any", "Unknown"));
}
