import { declareLintRule } from "ecotone";
import { constantValue, findAttribute, findProperty, hasSpread, isStringLiteral, type Node } from "ecotone/js";
import { reactElement } from "../shared/react-props.js";

const TYPES = new Set<unknown>(["button", "submit", "reset"]);

/**
 * Require a valid `type` on every `<button>`.
 *
 * Without one, a button submits whichever form it ends up in.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <button onClick={openMenu}>Menu</button>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <button type="button" onClick={openMenu}>Menu</button>;
 * ```
 */
export default declareLintRule({
  name: "useButtonType",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "react/button-has-type" }],
  query: reactElement("button"),

  run({ node }): { at: Node; isMissing: boolean } | false {
    if ("call" in node) {
      const type = findProperty(node.props, "type")?.value;
      if (!type)
        return {
          at: node.props?.type === "ObjectExpression" ? node.props : (node.element ?? node.call),
          isMissing: true,
        };
      const constant = constantValue(type);
      return constant !== undefined && !TYPES.has(constant.value) && { at: type, isMissing: false };
    }
    const type = findAttribute(node, "type");
    if (!type?.value) return (type !== undefined || !hasSpread(node)) && { at: type ?? node, isMissing: true };
    return isStringLiteral(type.value) && !TYPES.has(type.value.value) && { at: type.value, isMissing: false };
  },

  diagnostic: (_ctx, { at, isMissing }) => ({
    at,
    message: isMissing ? "This button has no `type`." : "This is not a button type.",
    why: "The button then acts as `submit`, and sends any form around it.",
    help: "Set `type` to `button`, `submit` or `reset`.",
  }),
});
