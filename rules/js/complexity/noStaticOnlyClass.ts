import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow classes that have only static members.
 *
 * A module already groups functions and constants, and lets a bundler drop those that are unused. A class that is
 * decorated or extends another is allowed, except with the decorator before `export`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Money {
 *   static round(amount: number) {}
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export function roundMoney(amount: number) {}
 * ```
 */
export default declareLintRule({
  name: "noStaticOnlyClass",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [
    { tool: "eslint", rule: "@typescript-eslint/no-extraneous-class" },
    { tool: "eslint", rule: "unicorn/no-static-only-class" },
  ],
  query: ast("ClassDeclaration", "ClassExpression"),

  run({ node }) {
    const { body } = node.body;
    // Biome excuses a decorated class, unless the decorator stands before `export`.
    const isExported = node.parent.type.startsWith("Export");
    const isDecorated = node.decorators.some(({ start }) => !isExported || start > node.parent.start);
    if (node.superClass || isDecorated || body.length === 0) return;
    return body.every((member) => member.type === "StaticBlock" || member.static);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This class has only static members.",
    why: "It is never an object's class, only a second namespace inside the module.",
    help: "Export the members as functions and constants.",
  }),
});
