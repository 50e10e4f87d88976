import { declareLintRule } from "ecotone";
import { expression, quote, replaceExpression, typed, withParentheses } from "ecotone/js";
import { useStringStartsEndsWithOptions } from "../../../../rule-options/generated.js";
import { mayShortCircuit } from "../../shared/method-calls.js";
import { isAlwaysString } from "../../shared/string-types.js";
import { edgeTestOf } from "./edge-tests.js";

/**
 * Require `startsWith` and `endsWith` for testing how a string starts or ends.
 *
 * They say what is meant, with no index or length to get wrong. The rule reports what Biome and typescript-eslint do
 * together: such tests by index, `charAt`, `indexOf`, `lastIndexOf`, `slice`, `substring`, `match` and `test`, with the
 * operands in either order. Unlike typescript-eslint, it leaves alone `substring(-2)` and a sticky regular expression,
 * which mean something else.
 *
 * The fix is unsafe because the answer may differ for an empty or a short string, and `==` converts what it compares.
 * There is none after `?.`, when a value may not be a string, or when a character is compared with what may not be one.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const isHidden = (name: string) => name[0] === ".";
 * ```
 *
 * ```ts,expect_diagnostic
 * const isStyle = (name: string) => name.slice(-4) === ".css";
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const isHidden = (name: string) => name.startsWith(".");
 * const isRelative = (parts: string[]) => parts[0] === ".";
 * ```
 */
export default declareLintRule({
  name: "useStringStartsEndsWith",
  version: "next",
  recommended: true,
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-string-starts-ends-with" }],
  options: useStringStartsEndsWithOptions,
  query: typed("BinaryExpression", "CallExpression"),

  run({ node, types, options }) {
    const test = edgeTestOf(node);
    if (!test || (test.isByCharacter && options.allowSingleElementEquality === "always")) return;
    // A regular expression turns whatever it tests into a string.
    return (node.type === "CallExpression" || isAlwaysString(test.subject, types)) && test;
  },

  diagnostic: ({ node }, { method }) => ({
    at: node,
    message: `This only asks how a string ${method === "startsWith" ? "starts" : "ends"}.`,
    why: `\`${method}\` says that directly.`,
    help: `Use \`${method}\`.`,
  }),

  action({ node, file, types }, { method, subject, edge, isNegated }) {
    const parts = node.type === "BinaryExpression" ? [node.left, node.right] : [node];
    if (edge === undefined || parts.some(mayShortCircuit) || !isAlwaysString(subject, types)) return;
    if (typeof edge !== "string" && !isAlwaysString(edge, types)) return;
    const argument = typeof edge === "string" ? quote(file, edge) : file.slice(withParentheses(edge));
    const test = expression`${subject}.${method}(${argument})`;
    return { message: `Use \`${method}\`.`, edits: replaceExpression(node, isNegated ? `!${test}` : test) };
  },
});
