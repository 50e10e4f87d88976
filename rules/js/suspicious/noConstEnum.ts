import { declareLintRule, removeWithSpace, span } from "ecotone";
import { ast, findToken } from "ecotone/js";

/**
 * Disallow `const enum`.
 *
 * Its members are inlined across files, which a tool that compiles one file at a time cannot do.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * export const enum Suit { Hearts, Spades }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export enum Suit { Hearts, Spades }
 * ```
 */
export default declareLintRule({
  name: "noConstEnum",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: ast("TSEnumDeclaration"),

  run: ({ node, file }) => node.const && findToken(file, node, "const"),

  diagnostic: ({ node }, keyword) => ({
    at: span(keyword, node.id),
    message: `\`${node.id.name}\` is a \`const enum\`.`,
    why: "Its members are inlined across files, which a tool that compiles one file at a time cannot do.",
  }),

  action: ({ file }, keyword) => ({ message: "Make it a plain enum.", edits: removeWithSpace(file, keyword) }),
});
