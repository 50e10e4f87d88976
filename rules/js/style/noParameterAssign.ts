import { declareLintRule } from "ecotone";
import { binding, isOfType, type Node } from "ecotone/js";
import { noParameterAssignOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Disallow assigning to parameters.
 *
 * A reader expects a parameter to hold what the caller passed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function greet(name) { name = name.trim(); }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function greet(name) { const trimmed = name.trim(); }
 * ```
 */
export default declareLintRule({
  name: "noParameterAssign",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-param-reassign" }],
  options: noParameterAssignOptions,
  query: binding("parameter"),

  run({ node, options }) {
    const deniesProperties = options.propertyAssignment === "deny";
    if (!deniesProperties && !node.isReassigned) return;
    const holder = node.identifier.parent;
    if (isOfType(holder, "AssignmentPattern", "RestElement") ? isDestructuring(holder.parent) : isDestructuring(holder))
      return;
    return node.references.filter(
      ({ isWrite, identifier }) => isWrite || (deniesProperties && hasPropertyAssigned(identifier)),
    );
  },

  diagnostic: ({ node }, use) => ({
    at: use,
    message: use.isWrite
      ? `This assigns to the parameter \`${node.name}\`.`
      : `This changes a property of the parameter \`${node.name}\`.`,
    why: "A reader expects a parameter to stay as the caller passed it.",
    help: "Work on a local copy.",
  }),
});

function isDestructuring(node: Node | null): boolean {
  return isOfType(node, "Property", "ArrayPattern", "ObjectPattern");
}

function hasPropertyAssigned(use: Node): boolean {
  let target = use;
  while (target.parent?.type === "MemberExpression" && target.parent.object === target) {
    // Biome follows a computed key only at the end, so not in `rows[index].done = true`.
    if (target.type === "MemberExpression" && target.computed) return false;
    target = target.parent;
  }
  const { parent } = target;
  if (parent?.type !== "AssignmentExpression" || parent.left !== target) return false;
  return parent.parent.type === "ExpressionStatement" && !isHiddenByParentheses(parent);
}
