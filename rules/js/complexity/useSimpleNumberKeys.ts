import { declareLintRule, replace, textOf } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Write a number that is an object's key in plain decimal.
 *
 * The key is the number's decimal text, however the literal is spelled.
 *
 * There is no fix for a bigint that a number cannot spell exactly.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const names = { 0x10: "sixteen" };
 * ```
 *
 * ### Valid
 *
 * ```js
 * const names = { 16: "sixteen" };
 * ```
 */
export default declareLintRule({
  name: "useSimpleNumberKeys",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: ast("Property"),

  run: ({ node: { key, computed, parent } }) =>
    key.type === "Literal" &&
    typeof key.value !== "string" &&
    !computed &&
    parent.type === "ObjectExpression" &&
    /^0[box\d]|[_n]/i.test(textOf(key)) &&
    String(key.value),

  diagnostic: ({ node }, name) => ({
    at: node.key,
    message: "This key is not a plain decimal number.",
    why: `The property's name is \`${name}\`, which is not how it reads.`,
    help: "Write the name in plain decimal, or as a string.",
  }),

  action: ({ node: { key } }, name) =>
    String(Number(name)) === name && { message: `Write \`${name}\`.`, edits: replace(key, name) },
});
