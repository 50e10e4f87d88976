import { declareLintRule, textOf } from "ecotone";
import { ast, unprefixed } from "ecotone/css";
import { findRepeats } from "../../shared/repeats.js";

/**
 * Disallow two keyframes for the same point of an animation.
 *
 * The second is usually a copy whose offset was never changed. Keyframes are compared by their first selector,
 * and the first repeat in an animation is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @keyframes pulse { 50% { scale: 1.2; } 50% { scale: 1; } }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @keyframes pulse { 50% { scale: 1.2; } 100% { scale: 1; } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateSelectorsKeyframeBlock",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "keyframe-block-no-duplicate-selectors" }],
  query: ast("AtRule"),

  run({ node: { name, block } }) {
    if (!block || unprefixed(name) !== "keyframes") return;
    const selectors = block.children.flatMap((frame) =>
      frame.type === "KeyframeRule" ? frame.selectors.slice(0, 1) : [],
    );
    return findRepeats(selectors, ({ children }) => children.map(textOf).join(" ").toLowerCase())[0];
  },

  diagnostic: (_ctx, { key, first, second }) => ({
    at: second,
    message: `This animation already has a keyframe at \`${key}\`.`,
    why: "Where both set a property, the earlier value is lost.",
    details: [{ at: first, message: "This is the earlier keyframe." }],
    help: "Merge the two, or correct the offset.",
  }),
});
