import { declareLintRule } from "ecotone";
import { type Type, type Types, typed } from "ecotone/js";
import { noMisusedSpreadOptions } from "../../../rule-options/generated.js";
import { isSometimes, membersAtRuntime } from "../shared/branded-types.js";
import { matchesSpecifier } from "../shared/type-specifiers.js";

/**
 * Disallow spreading a value whose copy lacks what the value stands for.
 *
 * Spreading into an object or into JSX attributes copies own enumerable properties and nothing else. That loses the
 * result of a promise, the contents of a map or another iterable, the code of a function or a class, and the methods of
 * an instance, and it turns an array into numbered keys. Spreading a string into a list splits it into code points,
 * which tears apart many emoji and accented letters.
 *
 * Like Biome and unlike typescript-eslint, the rule also reports a string among the arguments of `new`, a built-in
 * class such as `Map` itself, and an interface that extends a class.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const withTheme = (settings: Map<string, string>) => ({ ...settings, theme: "dark" });
 * ```
 *
 * ```ts,expect_diagnostic
 * const initial = (nickname: string) => [...nickname][0];
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const withTheme = (settings: Map<string, string>) => ({ ...Object.fromEntries(settings), theme: "dark" });
 * ```
 */
export default declareLintRule({
  name: "noMisusedSpread",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-misused-spread" }],
  options: noMisusedSpreadOptions,
  query: typed("SpreadElement", "JSXSpreadAttribute"),

  run({ node, types, options }) {
    const type = types.typeOf(node.argument);
    const isIntoObject = node.type === "JSXSpreadAttribute" || node.parent.type === "ObjectExpression";
    const misuse = isIntoObject ? misuseInObject(type, types) : isSometimes(type, types, "StringLike") && "string";
    return misuse && !matchesSpecifier(types.constraintOf(type), options.allow, types) && misuse;
  },

  diagnostic: ({ node }, misuse) => ({ at: node.argument, ...MISUSES[misuse] }),
});

const MISUSES = {
  string: {
    message: "This spreads a string.",
    why: "It is split into code points, and one visible character may consist of several.",
    help: "Use `Intl.Segmenter` to get the characters that a reader sees.",
  },
  promise: {
    message: "This spreads a promise into an object.",
    why: "The result of a promise is none of its properties, so nothing is copied.",
    help: "Await it first.",
  },
  function: {
    message: "This spreads a function into an object.",
    why: "Its code is none of its properties, so the copy cannot be called.",
    help: "Call it, if you mean its result.",
  },
  map: {
    message: "This spreads a map into an object.",
    why: "The entries of a map are not properties, so nothing is copied.",
    help: "Spread `Object.fromEntries` of it.",
  },
  array: {
    message: "This spreads an array into an object.",
    why: "The items end up under the keys `0`, `1` and so on.",
    help: "Spread it into an array, or put it under a key.",
  },
  iterable: {
    message: "This spreads an iterable into an object.",
    why: "Its properties are copied, and not the values that it yields.",
    help: "Spread it into an array, or use `Object.fromEntries` if it yields pairs.",
  },
  class: {
    message: "This spreads a class into an object.",
    why: "Only its static fields are copied.",
    help: "Name the members that you need.",
  },
  instance: {
    message: "This spreads an instance of a class into an object.",
    why: "The copy has none of the methods and accessors of the class.",
    help: "Name the properties that you need, or make another instance.",
  },
};

type Misuse = keyof typeof MISUSES;

function misuseInObject(type: Type, types: Types): Misuse | undefined {
  return membersAtRuntime(type, types)
    .filter((member) => !isSometimes(member, types, "StringLike"))
    .flatMap((member) => types.partsOf(member).filter((part) => types.is(part, "Object")))
    .map((object) => misuseOf(object, types))
    .find(Boolean);
}

function misuseOf(object: Type, types: Types): Misuse | undefined {
  const isBuiltIn = (name: string): boolean => types.mayBeInstanceOf(object, name, "typescript");
  if (types.isArray(object)) return "array";
  if (isBuiltIn("Promise")) return "promise";
  if (["Map", "ReadonlyMap", "WeakMap"].some(isBuiltIn)) return "map";
  if (types.propertyOf(object, "[iterator]")) return "iterable";
  if (types.signaturesOf(object).length > 0 && object.getProperties().length === 0) return "function";
  if (types.signaturesOf(object, "new").length > 0) {
    // Libraries also give a construct signature to plain objects, such as the options of a component.
    return object.getProperties().some(({ name }) => name === "prototype") ? "class" : undefined;
  }
  return types.ancestryOf(object).some((each) => types.hasConstructor(each)) ? "instance" : undefined;
}
