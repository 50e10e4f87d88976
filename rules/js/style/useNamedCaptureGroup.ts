import { declareLintRule, type Range, textOf } from "ecotone";
import { isRegexLiteral, isStringLiteral, regex } from "ecotone/js";

/**
 * Require a name for every capturing group.
 *
 * A number says nothing about the group, and changes when another is added before it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const year = /(\d{4})-\d\d/;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const year = /(?<year>\d{4})-(?:\d\d)/;
 * ```
 */
export default declareLintRule({
  name: "useNamedCaptureGroup",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "prefer-named-capture-group" }],
  query: regex(),

  run({ node }): Range[] | undefined {
    if (!/\((?!\?)/.test(node.pattern)) return;
    const groups = node.nodes("CapturingGroup").filter(({ name }) => name === null);
    const { patternNode } = node;
    const isVerbatim =
      isRegexLiteral(patternNode) || (isStringLiteral(patternNode) && !textOf(patternNode).includes("\\"));
    return isVerbatim ? groups.map((group) => node.rangeOf(group)) : groups.slice(0, 1).map(() => node.node);
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "A capturing group here has no name.",
    why: "Its number changes when another group is added before it.",
    help: "Write `(?<name>…)`, or `(?:…)` if the match is not needed.",
  }),
});
