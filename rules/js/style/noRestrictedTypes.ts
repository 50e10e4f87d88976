import { declareLintRule, replace, textOf } from "ecotone";
import { ast, isIdentifierName } from "ecotone/js";
import { noRestrictedTypesOptions } from "../../../rule-options/generated.js";

/**
 * Disallow the types that you list.
 *
 * Use it to retire a type, or to steer people to a better one.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "types": { "Money": { "message": "It rounds.", "use": "Cents" }, "Moment": "Use Date." } } }
 * ```
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic,use_options
 * let price: Money;
 * ```
 *
 * ### Valid
 *
 * ```ts,use_options
 * let price: Cents;
 * ```
 */
export default declareLintRule({
  name: "noRestrictedTypes",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-restricted-types" }],
  options: noRestrictedTypesOptions,
  query: ast("TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"),

  run({ node, options: { types } }) {
    const name = node.type === "TSTypeReference" ? node.typeName : node.expression;
    const entry = name.type === "Identifier" && Object.hasOwn(types, name.name) ? types[name.name] : undefined;
    return entry !== undefined && { name, ...(typeof entry === "string" ? { message: entry, use: undefined } : entry) };
  },

  diagnostic: (_ctx, { name, message }) => ({
    at: name,
    message: `The type \`${textOf(name)}\` is restricted.`,
    why: message || "The project's configuration lists it.",
    help: "Use another type.",
  }),

  action(_ctx, { name, use }) {
    if (!use?.split(".").every(isIdentifierName)) return;
    return { message: `Use \`${use}\`.`, edits: [replace(name, use)] };
  },
});
