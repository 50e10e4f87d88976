import { declareLintRule, textOf } from "ecotone";
import { type Node, skipChain, type Types, tokenFrom, typed, withParentheses } from "ecotone/js";
import { noUselessTypeAssertionOptions } from "../../../../rule-options/generated.js";
import { type Cast, type Finding, isCast, isConstAssertion } from "./assertion.js";
import { isEquivalent } from "./equivalence.js";
import { judgeNonNull } from "./non-null.js";
import { acceptsAsItIs, hasInferredTypeArguments, typeThatTakes } from "./place.js";
import { removalOf } from "./removal.js";

/**
 * Disallow a type assertion that is not needed.
 *
 * An `as`, a `<T>` or a `!` tells the reader that the checker needs help here, and goes on hiding errors after the types
 * around it have changed. The rule reports one that leaves the type as it is, and one whose value would be accepted in
 * its place without it. It also reports an assertion from which a generic call infers its result, since a type argument
 * says that better. Biome's rule sees only some of the first kind. Unlike in typescript-eslint, an assertion from
 * which a generic call may infer a type argument, as in `define({ props: {} as Props })`, is left alone.
 *
 * The fix is unsafe, as in Biome. There is none where the code might not compile without the assertion: where it narrows
 * a variable, keeps a literal from widening, gives the value or a generic call its types, or is the last use of a name
 * under `noUnusedLocals`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const shout = (word: string) => word!.toUpperCase();
 * ```
 *
 * ```ts,expect_diagnostic
 * const total = (prices: number[]) => prices.length as number;
 * ```
 *
 * ```ts,expect_diagnostic
 * declare function print(value: string | number): void;
 * const show = (id: string | number) => print(id as string);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const shout = (word?: string) => word!.toUpperCase();
 * const idOf = (value: unknown) => value as string;
 * let side = "left" as "left" | "right";
 * ```
 */
export default declareLintRule({
  name: "noUselessTypeAssertion",
  version: "next",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unnecessary-type-assertion" }],
  options: noUselessTypeAssertionOptions,
  query: typed("TSAsExpression", "TSTypeAssertion", "TSNonNullExpression"),

  run({ node, model, types, options }): Finding | undefined {
    if (node.type === "TSNonNullExpression") return judgeNonNull(node, model, types);
    if (options.typesToIgnore.includes(textOf(node.typeAnnotation))) return;
    if (!isConstAssertion(node)) return judgeCast(node, types);
    const isUseless = options.checkLiteralConstAssertions && keepsLiteral(node) && types.is(node, "Literal");
    return isUseless ? { reason: "unchanged", value: node.expression } : undefined;
  },

  diagnostic: ({ node, file, types }, { reason, value }) => ({
    at:
      node.type === "TSAsExpression" &&
      value === node.expression &&
      isKnownToBiome(node, types) &&
      reason === "unchanged"
        ? { start: tokenFrom(file, withParentheses(value).end)?.start ?? node.start, end: node.end }
        : node,
    message: MESSAGES[reason],
    why: "It suggests a doubt where there is none, and will hide an error when the types change.",
    help:
      reason === "inferred"
        ? "Pass the type argument to the call, or leave the assertion out if the arguments decide it."
        : "Remove it, and see that the code after it does not rely on the asserted type.",
  }),

  action({ node, model, types }, finding) {
    const edits = removalOf(node, finding, model, types);
    return edits && { message: "Remove the assertion.", edits };
  },
});

const MESSAGES: Record<Finding["reason"], string> = {
  unchanged: "This assertion does not change the type.",
  accepted: "The value is accepted here without this assertion.",
  assigned: "This `!` does nothing, since an assignment does not read its target.",
  inferred: "The call has this type already, or infers it from the assertion.",
};

function judgeCast(cast: Cast, types: Types): Finding | undefined {
  const { expression: value } = cast;
  if (isEquivalent(value, cast, types) && (keepsLiteral(cast) || !types.is(cast, "Literal"))) {
    return { reason: hasInferredTypeArguments(value, types) ? "inferred" : "unchanged", value };
  }
  if (acceptsAsItIs(cast, types)) return { reason: "accepted", value };
  if (!isCast(value)) return undefined;

  const original = innermostValue(value);
  if (!types.is(cast, "Any") && isEquivalent(original, cast, types)) return { reason: "unchanged", value: original };
  return types.is(value, "Any", "Unknown") && typeThatTakes(original, cast, types)
    ? { reason: "accepted", value: original }
    : undefined;
}

function innermostValue(node: Node): Node {
  return isCast(node) ? innermostValue(node.expression) : node;
}

/** Elsewhere a literal may widen, which the assertion prevents. */
function keepsLiteral({ parent, expression }: Cast): boolean {
  if (expression.type === "TemplateLiteral" && expression.expressions.length > 0) return false;
  if (parent.type === "PropertyDefinition") return parent.readonly === true;
  return parent.parent?.type === "VariableDeclaration" && parent.parent.kind === "const";
}

/** Biome reports these at the `as`, so that is where their suppression comments are. */
function isKnownToBiome(cast: Cast, types: Types): boolean {
  const value = skipChain(cast.expression);
  const isComputed = isCast(value) || ["CallExpression", "AwaitExpression", "BinaryExpression"].includes(value.type);
  return (
    isComputed &&
    types
      .membersOf(cast)
      .every((member) =>
        types.is(member, "String", "Number", "BigInt", "BooleanLiteral", "ESSymbol", "Null", "Undefined"),
      )
  );
}
