import { declareLintRule, replace, textOf } from "ecotone";
import { memberName, methodCall, quote, stringValue } from "ecotone/js";
import { comparedWith } from "../shared/equality-operators.js";

/**
 * Disallow comparing a case-converted string with text in the other case.
 *
 * The result of `toLowerCase()` never holds a capital, nor that of `toUpperCase()` a small letter, so the two never
 * match.
 *
 * The fix is unsafe because code that never ran then does.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const isPost = method.toLowerCase() === "POST";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const isPost = method.toUpperCase() === "POST";
 * ```
 */
export default declareLintRule({
  name: "noStringCaseMismatch",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  query: methodCall("toLowerCase", "toUpperCase"),

  run({ node }) {
    if (node.arguments.length > 0) return;
    const call = node.parent.type === "ChainExpression" ? node.parent : node;
    const { parent } = call;
    const others = parent.type === "SwitchStatement" ? parent.cases.map(({ test }) => test) : [comparedWith(call)];
    const isUpper = memberName(node.callee) === "toUpperCase";
    return others.flatMap((other) => {
      if (!other || stringValue(other) === undefined) return [];
      const spelling = textOf(other).slice(1, -1);
      const expected = spelling.replace(ESCAPE_OR_TEXT, (part) =>
        part[0] === "\\" ? part : isUpper ? part.toUpperCase() : part.toLowerCase(),
      );
      return expected === spelling ? [] : { at: parent.type === "SwitchStatement" ? other : parent, other, expected };
    });
  },

  diagnostic: ({ node }, { at }) => ({
    at,
    message: "These strings can never be equal.",
    why: `\`${memberName(node.callee)}()\` never gives text in that case.`,
  }),

  action({ file }, { other, expected }) {
    const mark = file.text[other.start];
    return {
      message: "Change the case of the text.",
      edits: replace(other, /[\\\n]/.test(expected) ? mark + expected + mark : quote(file, expected)),
    };
  },
});

const ESCAPE_OR_TEXT = /\\(?:x..|u\{.*?\}|u....|.)|[^\\]+/gs;
