import { declareLintRule } from "ecotone";
import { isFunction, isOfType, type Node } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { componentDefinition, hasBareParameter } from "../shared/component-definitions.js";
import { isMemoOrForwardRef } from "../shared/react-functions.js";

/**
 * Disallow assigning to a member of a component's props.
 *
 * React freezes the object in development, so the assignment throws. In production it changes what the parent passed,
 * and nothing renders again. The first such assignment of each component is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * function Badge(props) {
 *   props.tone ??= "neutral";
 *   return <span className={props.tone} />;
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * function Badge({ tone = "neutral" }) {
 *   return <span className={tone} />;
 * }
 * ```
 */
export default declareLintRule({
  name: "noReactPropAssignments",
  version: "0.1.0",
  severity: "info",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react-hooks/react-compiler", inspired: true }],
  query: componentDefinition(),

  run({ node, model }) {
    // A capitalised member is as often a handler in a table as a component.
    if (!isOfType(node.holder, "FunctionDeclaration", "VariableDeclarator")) return;
    // Biome passes over a default export.
    if (node.holder.parent?.type === "ExportDefaultDeclaration") return;
    const props = propsOf(node.value);
    for (const { identifier, isWrite } of (props && model.bindingOf(props)?.references) ?? []) {
      // From here on the name may hold another object.
      if (isWrite) break;
      const member = identifier.parent;
      if (member.type !== "MemberExpression" || member.object !== identifier || member.computed) continue;
      const { parent: assignment } = member;
      if (assignment.type !== "AssignmentExpression" || assignment.left !== member) continue;
      if (assignment.parent.type === "ExpressionStatement" && !isHiddenByParentheses(assignment)) return member;
    }
    return undefined;
  },

  diagnostic: (_ctx, member) => ({
    at: member,
    message: "This assigns to a prop.",
    why: "Props belong to the parent, and React expects them not to change.",
    help: "Keep the new value in a variable or in state.",
  }),
});

function propsOf(component: Node | undefined): Node | undefined {
  if (component?.type === "CallExpression")
    return isMemoOrForwardRef(component) ? propsOf(component.arguments[0]) : undefined;
  const first = isFunction(component) && !hasBareParameter(component) ? component.params[0] : undefined;
  return first?.type === "AssignmentPattern" ? first.left : first;
}
