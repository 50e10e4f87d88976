import { declareLintRule } from "ecotone";
import { ast, findToken } from "ecotone/js";
import { useConsistentMemberAccessibilityOptions } from "../../../rule-options/generated.js";

/**
 * Use `public`, `protected` and `private` in one way.
 *
 * By default `public` is left out, as members are public anyway.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Till { public open() {} }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Till { open() {} private count() {} }
 * ```
 */
export default declareLintRule({
  name: "useConsistentMemberAccessibility",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/explicit-member-accessibility" }],
  options: useConsistentMemberAccessibilityOptions,
  query: ast(
    "MethodDefinition",
    "PropertyDefinition",
    "AccessorProperty",
    "TSAbstractMethodDefinition",
    "TSAbstractPropertyDefinition",
    "TSAbstractAccessorProperty",
    "TSParameterProperty",
  ),

  run({ node, file, options: { accessibility } }) {
    if (!file.dialect.isTypeScript) return;
    if (accessibility === "explicit")
      return !node.accessibility && !("key" in node && node.key.type === "PrivateIdentifier") && node;
    if (!node.accessibility || (accessibility === "noPublic" && node.accessibility !== "public")) return;
    return findToken(file, { start: node.decorators?.at(-1)?.end ?? node.start, end: node.end }, node.accessibility);
  },

  diagnostic: ({ node }, at) => ({
    at,
    message: node.accessibility
      ? `This member is marked \`${node.accessibility}\`.`
      : "This member has no accessibility modifier.",
    why: "Classes are easier to read when they all mark their members in one way.",
    help: node.accessibility ? "Remove the modifier." : "Add `public`, `protected` or `private`.",
  }),
});
