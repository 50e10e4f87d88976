import { declareLintRule } from "ecotone";
import { binding, isAmbient } from "ecotone/js";

/**
 * Disallow reading a variable that is never given a value.
 *
 * It is always `undefined`, so an assignment is probably missing.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * let discount;
 * charge(total - discount);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * let discount;
 * if (coupon) discount = coupon.value;
 * charge(total - discount);
 * ```
 */
export default declareLintRule({
  name: "noUnassignedVariables",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "no-unassigned-vars" }],
  query: binding("let", "var"),

  run({ node: variable }) {
    const { node, declarations, references } = variable;
    if (node.type !== "VariableDeclarator" || variable.isReassigned) return;
    const holder = node.parent.parent;
    if (("left" in holder && holder.left === node.parent) || isAmbient(node)) return;
    return (
      references.length > 0 && !declarations.some((each) => each.node.type !== "VariableDeclarator" || each.node.init)
    );
  },

  diagnostic: ({ node }) => ({
    at: node.identifier,
    message: `\`${node.name}\` is read, but never assigned.`,
    why: "It is always `undefined`.",
    help: "Give it a value, or remove it.",
  }),
});
