import { declareLintRule } from "ecotone";
import { type Node, type NodeOf, type Type, type TypeSignature, type Types, typed } from "ecotone/js";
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
 * Disallow passing `any` to a parameter that has a real type.
 *
 * TypeScript accepts `any` for every parameter, so the function may get a value that it cannot handle. The rule also
 * reports `any` as a type argument, such as a `Set<any>` for a `Set<string>`, and spreading an `any` or an `any[]`.
 * A parameter of the type `unknown` or `any` takes every value.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * declare function charge(cents: number): void;
 * charge(JSON.parse("250"));
 * ```
 *
 * ### Valid
 *
 * ```ts
 * declare function charge(cents: number): void;
 * charge(Number(JSON.parse("250")));
 * ```
 */
export default declareLintRule({
  name: "noUnsafeArgument",
  version: "next",
  severity: "error",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-argument" }],
  query: typed("CallExpression", "NewExpression", "TaggedTemplateExpression"),

  run({ node, types }) {
    const isTag = node.type === "TaggedTemplateExpression";
    const values = (isTag ? node.quasi.expressions : node.arguments).map((each) => passedValue(each));
    if (!values.some((value) => mayHoldAny(value) && carriesAny(types.typeOf(value), types))) return;
    // Calling `any` is for noUnsafeCall to report.
    if (types.is(isTag ? node.tag : node.callee, "Any")) return;
    return [...unsafeArguments(node, types)];
  },

  diagnostic: ({ types }, { argument, given, wanted }) => ({
    at: argument,
    message: wanted
      ? `A value of ${describeType(given, types)} is passed to a parameter of the type \`${types.textOf(wanted)}\`.`
      : `A value of ${describeType(given, types)} is spread into the arguments.`,
    why: "TypeScript does not check it, so the function may get a value that it cannot handle.",
    help: adviceOnAny(passedValue(argument), types, given),
  }),
});

type Call = NodeOf<"CallExpression" | "NewExpression" | "TaggedTemplateExpression">;

interface UnsafeArgument {
  readonly argument: Node;
  readonly given: Type;
  readonly wanted?: Type;
}

function* unsafeArguments(call: Call, types: Types): Generator<UnsafeArgument> {
  const signature = types.resolvedSignatureOf(call);
  const isTag = call.type === "TaggedTemplateExpression";
  // A tag's first parameter takes the strings.
  let position = isTag ? 1 : 0;
  for (const argument of isTag ? call.quasi.expressions : call.arguments) {
    const type = types.typeOf(passedValue(argument));
    const isSpread = argument.type === "SpreadElement";
    if (isSpread && (types.is(type, "Any") || isArrayOf("Any", type, types))) yield { argument, given: type };
    if (isSpread && !type.isTupleType()) continue;
    for (const given of isSpread ? types.typeArgumentsOf(type) : [type]) {
      const wanted = signature && parameterAt(position++, signature);
      if (wanted && !isEmptyMap(argument) && passesAnyAs(given, wanted, types)) yield { argument, given, wanted };
    }
  }
}

/** As it is declared: `argumentTypeAt` adds `undefined` to the type of a parameter with a default value. */
function parameterAt(position: number, signature: TypeSignature): Type | undefined {
  const { parameterTypes, hasRestParameter } = signature;
  const isRest = hasRestParameter && position >= parameterTypes.length - 1;
  return isRest ? signature.argumentTypeAt(position) : parameterTypes[position];
}

function passedValue(argument: Node): Node {
  return argument.type === "SpreadElement" ? argument.argument : argument;
}
