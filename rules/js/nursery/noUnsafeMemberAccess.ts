import { declareLintRule } from "ecotone";
import { type MemberExpression, type Node, type Types, typed } from "ecotone/js";
import { noUnsafeMemberAccessOptions } from "../../../rule-options/generated.js";
import { adviceOnAny, describeType, mayHoldAny } from "../shared/any-values.js";

/**
 * Disallow using a member of a value of the type `any`, and using such a value as a key.
 *
 * TypeScript lets every member of `any` pass, so a misspelled name or a missing object shows only when the code runs.
 * Of a chain such as `reply.body.items`, only the first unchecked step is reported.
 *
 * Unlike in Biome, a value whose type cannot be resolved counts as `any`, since nothing checks it either.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const port = JSON.parse("{}").server.port;
 * ```
 *
 * ```ts,expect_diagnostic
 * const priceOf = (prices: Record<string, number>, article: any) => prices[article];
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const portOf = (settings: { server: { port: number } }) => settings.server.port;
 * ```
 */
export default declareLintRule({
  name: "noUnsafeMemberAccess",
  version: "next",
  recommended: true,
  severity: "error",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-member-access" }],
  options: noUnsafeMemberAccessOptions,
  query: typed("MemberExpression"),

  run({ node, types, options }) {
    const isAllowed = (access: MemberExpression): boolean => access.optional && options.allowOptionalChaining;
    if (isAllowed(node) || namesType(node)) return;
    const { object, property } = node;
    const isFirst = isAny(object, types) && !followsUnsafeAccess(node, isAllowed, types);
    return [...(isFirst ? [object] : []), ...(node.computed && isAny(property, types) ? [property] : [])];
  },

  diagnostic: ({ node, types }, value) => ({
    at: node.property,
    message:
      value === node.object
        ? `This is a member of a value of ${describeType(value, types)}.`
        : `This key has ${describeType(value, types)}.`,
    why: "TypeScript cannot check that the member exists, or what it holds.",
    help: adviceOnAny(value, types),
  }),
});

function isAny(node: Node, types: Types): boolean {
  return mayHoldAny(node) && types.is(node, "Any");
}

function followsUnsafeAccess(
  { object }: MemberExpression,
  isAllowed: (access: MemberExpression) => boolean,
  types: Types,
): boolean {
  return object.type === "MemberExpression" && !isAllowed(object) && isAny(object.object, types);
}

/** After `implements`, and after an interface's `extends`, `a.B` is a member expression to the parser. */
function namesType({ parent }: MemberExpression): boolean {
  if (parent.type === "MemberExpression") return namesType(parent);
  return parent.type === "TSClassImplements" || parent.type === "TSInterfaceHeritage";
}
