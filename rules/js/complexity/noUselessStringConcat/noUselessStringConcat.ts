import { declareLintRule, type Range, replace, span } from "ecotone";
import {
  ast,
  callReceiving,
  isIdentifier,
  isNumberLiteral,
  isParenthesized,
  type JsFile,
  type Node,
  withParentheses,
} from "ecotone/js";
import { mindsLiteralType } from "../../shared/constant-places.js";
import { guardScriptTags } from "../../shared/script-tags.js";
import { escapedFor, hasOctalEscape, innerText, joinPieces, preferredQuote } from "../../shared/string-pieces.js";
import { isSum, isText, operandsOf, type Run, runsOf } from "./runs.js";

/**
 * Disallow joining literals with `+` on one line.
 *
 * One literal says the same. Strings that are split over several lines are allowed.
 *
 * The fix is unsafe in the name of a module, which may be split to hide it from a bundler, and where TypeScript would
 * mind the narrower type of one literal, as in a comparison. Where the fix would spell out `</script>` or `<!--`, it is
 * unsafe, and inside a page or component there is none. Nor is there one where the pieces would run together into an
 * escape, a substitution or a directive.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const route = "/shop" + "/cart";
 * ```
 *
 * ### Valid
 *
 * ```js
 * const route = base + "/cart";
 * ```
 */
export default declareLintRule({
  name: "noUselessStringConcat",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-useless-concat" }],
  query: ast("BinaryExpression"),

  run({ node, file }) {
    if (node.operator !== "+") return;
    const { parent } = node;
    if (isSum(parent) && parent.start === node.start) return;
    const runs = runsOf(file, node);
    return runs.length > 0 && isInOuterRun(file, node) ? undefined : runs.map((operands) => ({ operands }));
  },

  diagnostic: (_ctx, { operands }) => ({
    at: rangeOf(operands),
    message: "These literals are joined when the code runs.",
    why: "One literal is easier to read, and to search for.",
    help: "Write them as one.",
  }),

  action({ node, file }, { operands }) {
    const leaves = operands.flatMap(leavesOf);
    const from = leaves.findLastIndex((leaf) => !isText(leaf) && !isNumberLiteral(leaf)) + 1;
    const [first] = operands;
    // What stands before the literals in `(name + "a") + "b"` stays, and may lose its parentheses only at the start.
    const kept = isSum(first) ? leavesOf(first).length - 1 : 0;
    if (from > kept || (from > 0 && withParentheses(first).start !== node.start)) return;
    const literals = from > 0 ? leaves.slice(kept) : leaves;
    const merged = mergedLiteral(file, literals);
    // A string that is a statement could become a directive.
    if (merged === undefined || node.parent.type === "ExpressionStatement") return;
    if (from > 0 && isSum(first) && isParenthesized(first.right)) return;
    const prefix = from > 0 ? file.text.slice(first.start, literals[0]?.start) : "";
    const range = rangeOf(operands);
    return guardScriptTags(file, file.slice(range), prefix + merged, {
      message: "Write them as one.",
      edits: replace(range, prefix + merged),
      unsafe: operandsOf(node).length === operands.length && (isModuleName(node) || mindsLiteralType(node)),
    });
  },
});

function isModuleName(node: Node): boolean {
  return node.parent?.type === "ImportExpression" || isIdentifier(callReceiving(node)?.callee, "require");
}

function isInOuterRun(file: JsFile, sum: Node): boolean {
  let outer = sum.parent;
  if (!isSum(outer)) return false;
  while (isSum(outer.parent) && outer.parent.start === outer.start) outer = outer.parent;
  return runsOf(file, outer).some((run) => run.includes(sum));
}

function rangeOf(run: Run): Range {
  return span(withParentheses(run[0]), withParentheses(run.at(-1) as Node));
}

/** Two numbers at the start of a sum are added, so such a sum stays whole. */
function leavesOf(node: Node): Node[] {
  const operands = operandsOf(node);
  return isSum(node) && operands.slice(0, 2).some((each) => !isNumberLiteral(each))
    ? operands.flatMap(leavesOf)
    : [node];
}

function mergedLiteral(file: JsFile, literals: readonly Node[]): string | undefined {
  if (literals.slice(0, 2).every(isNumberLiteral)) return undefined;
  const needsTemplate = literals.some(
    (each) => each.type === "TemplateLiteral" && (each.expressions.length > 0 || /[\n\r]/.test(file.slice(each))),
  );
  const mark = needsTemplate ? "`" : preferredQuote(file);
  const pieces = literals
    .map((each) => {
      if (isNumberLiteral(each)) return String(each.value);
      return needsTemplate && each.type === "TemplateLiteral"
        ? innerText(file, each)
        : escapedFor(mark, innerText(file, each));
    })
    .filter((piece) => piece !== "");
  const opensSubstitution =
    needsTemplate && pieces.some((piece, index) => piece.startsWith("{") && pieces[index - 1]?.endsWith("$"));
  const text = opensSubstitution ? undefined : joinPieces(pieces);
  return text === undefined || (needsTemplate && hasOctalEscape(text)) ? undefined : mark + text + mark;
}
