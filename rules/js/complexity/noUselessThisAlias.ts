import { declareLintRule, type Edits } from "ecotone";
import {
  type Node,
  removeListItem,
  removeStatement,
  replaceExpression,
  semantic,
  siblings,
  thisOwner,
} from "ecotone/js";

/**
 * Disallow a variable for `this` where `this` itself would do.
 *
 * Arrow functions see the `this` around them, so only an ordinary nested function needs an alias.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function start() {
 *   const that = this;
 *   return () => that.tick();
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function start() {
 *   const that = this;
 *   return function () {
 *     that.tick();
 *   };
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessThisAlias",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-this-alias" }],
  query: semantic("VariableDeclarator"),

  run({ node, model }) {
    if (node.init && node.init.type !== "ThisExpression") return;
    const alias = model.bindingOf(node.id);
    if (!alias || !(node.init || alias.isReassigned) || alias.isExported) return;
    if (alias.isUsedByMarkup || alias.isWrittenByMarkup) return;
    if (!alias.writes.every(({ identifier }) => isAssignedThis(identifier))) return;
    const owner = thisOwner(node);
    return alias.references.every(({ identifier }) => thisOwner(identifier) === owner) && alias;
  },

  diagnostic: ({ node }, { name }) => ({
    at: node,
    message: `\`${name}\` is only another name for \`this\`.`,
    why: "`this` has the same value wherever the variable is used.",
    help: "Use `this`.",
  }),

  action({ node }, { references, declarations }) {
    const declaration = node.parent;
    if (declaration.type !== "VariableDeclaration" || !siblings(declaration) || declarations.length > 1) return;
    if (node.id.typeAnnotation || !(node.init || references[0]?.isWrite)) return;
    const edits: Edits[] = [declaration.declarations.length > 1 ? removeListItem(node) : removeStatement(declaration)];
    for (const { identifier, isWrite } of references) {
      const statement = identifier.parent.parent;
      if (identifier.type === "JSXIdentifier") return;
      if (!isWrite) edits.push(replaceExpression(identifier, "this"));
      else if (statement?.type === "ExpressionStatement" && statement.parent === declaration.parent)
        edits.push(removeStatement(statement));
      else return;
    }
    return { message: "Use `this`.", edits };
  },
});

function isAssignedThis({ parent }: Node): boolean {
  return parent?.type === "AssignmentExpression" && parent.operator === "=" && parent.right.type === "ThisExpression";
}
