import { declareLintRule, replace, textOf } from "ecotone";
import { closest, isIdentifier, isIdentifierName, semantic } from "ecotone/js";
import { noRestrictedTypesOptions } from "../../../rule-options/generated.js";
import { isLibraryName } from "../shared/library-names.js";
import { wordsOf } from "../shared/words.js";

const KEYWORDS = new Set(wordsOf("any bigint boolean never null number object string symbol undefined unknown void"));

/**
 * Disallow the types that you list.
 *
 * Use it to retire a type, or to steer people to a better one.
 *
 * The fix writes the type given in `use`, and it is for you to choose one that fits. It is unsafe if that type is
 * neither built in nor declared or imported in the file. There is none in the definition of that type, or where a
 * keyword such as `string` cannot stand.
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
  query: semantic("TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"),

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

  action({ node, model }, { name, use }) {
    if (!use?.split(".").every(isIdentifierName)) return;
    const [root = use] = use.split(".");
    const isKeyword = KEYWORDS.has(use);
    if (isKeyword && (node.type !== "TSTypeReference" || node.typeArguments)) return;
    // The replacement is often defined in terms of what it replaces.
    if (isIdentifier(closest(node, "TSTypeAliasDeclaration", "TSInterfaceDeclaration")?.id, use)) return;
    const binding = model.lookup(root, node, root === use ? "type" : "namespace");
    const isAvailable = binding ? binding.kind !== "typeParameter" : isKeyword || isLibraryName(root);
    return { message: `Use \`${use}\`.`, edits: [replace(name, use)], unsafe: !isAvailable };
  },
});
