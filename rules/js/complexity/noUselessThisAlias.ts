import { contains, declareLintRule, type Edits } from "ecotone";
import {
  type Binding,
  enclosingFunction,
  isAssignmentTarget,
  type JsFile,
  keyName,
  memberName,
  methodOf,
  type Node,
  removeListItem,
  removeStatement,
  replaceExpression,
  semantic,
  siblings,
  thisOwner,
} from "ecotone/js";
import { hasDirectEval } from "../shared/eval-reach.js";
import { isTypeChecked } from "../shared/type-checked.js";

/**
 * Disallow a variable for `this` where `this` itself would do.
 *
 * Arrow functions see the `this` around them, so only an ordinary nested function needs an alias.
 *
 * The fix is unsafe where the variable may be read before it is set, or by `eval`, and where TypeScript would then
 * check that a constructor has assigned the field that it reads. A `using` declaration has no fix, since it disposes
 * of `this`.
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

  action({ node, file }, alias) {
    const { references, declarations } = alias;
    const declaration = node.parent;
    if (!siblings(declaration) || declarations.length > 1) return;
    if (declaration.kind.endsWith("using") || node.id.typeAnnotation || !(node.init || references[0]?.isWrite)) return;
    const edits: Edits[] = [declaration.declarations.length > 1 ? removeListItem(node) : removeStatement(declaration)];
    for (const { identifier, isWrite } of references) {
      const statement = identifier.parent.parent;
      if (identifier.type === "JSXIdentifier") return;
      if (!isWrite) edits.push(replaceExpression(identifier, "this"));
      else if (statement?.type === "ExpressionStatement" && statement.parent === declaration.parent)
        edits.push(removeStatement(statement));
      else return;
    }
    const unsafe = mayBeUnset(alias) || hasDirectEval(file, alias.scope) || readsUnsetField(alias, file);
    return { message: "Use `this`.", edits, unsafe };
  },
});

function isAssignedThis({ parent }: Node): boolean {
  return parent?.type === "AssignmentExpression" && parent.operator === "=" && parent.right.type === "ThisExpression";
}

/** A `var` is `undefined` above its declaration, and past a branch that was not taken. */
function mayBeUnset({ kind, node, references }: Binding): boolean {
  const block = node.parent?.parent;
  return kind === "var" && references.some((use) => use.start < node.start || !block || !contains(block, use));
}

/** TypeScript lets a constructor read a field without an initializer through an alias, but not always through `this`. */
function readsUnsetField({ node, reads }: Binding, file: JsFile): boolean {
  const owner = thisOwner(node);
  const method = methodOf(owner);
  if (method?.kind !== "constructor" || !file.get(isTypeChecked)) return false;
  const unset = new Set(method.parent.body.filter((member) => "value" in member && !member.value).map(keyName));
  return reads.some(
    ({ identifier: { parent } }) =>
      enclosingFunction(parent) === owner && unset.has(memberName(parent) ?? "") && !isAssignmentTarget(parent),
  );
}
