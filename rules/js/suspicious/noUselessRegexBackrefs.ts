import { declareLintRule } from "ecotone";
import { type RegexAst, regex } from "ecotone/js";

/**
 * Disallow backreferences that can only match the empty string.
 *
 * The group has captured nothing by the time the reference is reached.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const quoted = /\1\w+(["'])/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const quoted = /(["'])\w+\1/;
 * ```
 */
export default declareLintRule({
  name: "noUselessRegexBackrefs",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-useless-backreference" }],
  query: regex(),

  run({ node }) {
    if (node.node.type !== "Literal" || !/\\[1-9k]/.test(node.pattern)) return;
    const useless = node
      .nodes("Backreference")
      .find((reference) => [reference.resolved].flat().every((group) => isEmptyAt(reference, group)));
    return useless && node.rangeOf(useless);
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This backreference always matches the empty string.",
    why: "The group has captured nothing by the time the reference is reached.",
    help: "Refer to a group that has already matched, or remove the reference.",
  }),
});

function isEmptyAt(reference: RegexAst.Backreference, group: RegexAst.CapturingGroup): boolean {
  const aroundReference = pathOf(reference);
  if (aroundReference.includes(group)) return true;
  const aroundGroup = pathOf(group);
  const split = aroundGroup.findIndex((node) => aroundReference.includes(node));
  const own = aroundGroup.slice(0, split);
  if (own.at(-1)?.type === "Alternative" || own.some((node) => isLookaround(node) && node.negate)) return true;
  // A lookbehind matches from right to left.
  const isBackward = aroundGroup.slice(split).find(isLookaround)?.kind === "lookbehind";
  return isBackward ? group.end <= reference.start : reference.end <= group.start;
}

function pathOf(node: RegexAst.Node): RegexAst.Node[] {
  return node.parent ? [node, ...pathOf(node.parent)] : [node];
}

function isLookaround(node: RegexAst.Node): node is RegexAst.LookaroundAssertion {
  return node.type === "Assertion" && (node.kind === "lookahead" || node.kind === "lookbehind");
}
