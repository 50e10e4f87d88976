import { declareLintRule } from "ecotone";
import { globalUse, numberValue, replaceExpression, stringValue } from "ecotone/js";
import { mindsLiteralType } from "../shared/constant-places.js";
import { parseIntCallOf } from "../shared/global-calls.js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use a binary, octal or hexadecimal literal rather than `parseInt` on a fixed string.
 *
 * The literal is shorter, and its digits are checked when the file is parsed.
 *
 * The fix is unsafe where TypeScript would mind the narrower type of a literal, as in a comparison or an enum. There is
 * no fix for a string that holds more than digits of that base.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const mode = parseInt("644", 8);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const mode = 0o644;
 * ```
 */
export default declareLintRule({
  name: "useNumericLiterals",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-numeric-literals" }],
  query: globalUse("parseInt", "Number"),

  run({ node }) {
    const call = parseIntCallOf(node);
    if (call?.arguments.length !== 2) return;
    const digits = stringValue(call.arguments[0]);
    const base = BASES.get(numberValue(call.arguments[1]));
    return digits !== undefined && base && { call, digits, ...base };
  },

  diagnostic: (_ctx, { call, name, prefix }) => ({
    at: call,
    message: `This parses a fixed string as ${name}.`,
    why: "A literal gives the same number, with its digits checked.",
    help: `Write a literal that starts with \`${prefix}\`.`,
  }),

  action({ file }, { call, digits, prefix }) {
    const [, sign, magnitude] = /^\s*(?:\+|(-))?([\da-f]+)\s*$/i.exec(digits) ?? [];
    if (!magnitude || Number.isNaN(Number(prefix + magnitude))) return;
    const literal = `${sign ?? ""}${prefix}${magnitude}`;
    return {
      message: `Use \`${literal}\`.`,
      edits: keepingComments(file, replaceExpression(call, literal)),
      unsafe: mindsLiteralType(call),
    };
  },
});

const BASES = new Map<number | undefined, { name: string; prefix: string }>([
  [2, { name: "binary", prefix: "0b" }],
  [8, { name: "octal", prefix: "0o" }],
  [16, { name: "hexadecimal", prefix: "0x" }],
]);
