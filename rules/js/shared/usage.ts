import { contains } from "ecotone";
import { type Binding, type Declaration, isOfType, isValueDiscarded, type Node, type Reference } from "ecotone/js";

/** Whether anything outside the declaration itself depends on what it declares. */
export function isUsed(binding: Binding, declaration: Declaration): boolean {
  if (binding.isUsedImplicitly) return true;
  for (const reference of binding.references) {
    const { meaning } = reference;
    if (meaning !== "any" && !declaration.meanings.includes(meaning)) continue;
    if (!isDiscarded(reference) && !isSelfContained(reference, declaration)) return true;
  }
  return false;
}

/** `count;`, `count++;` and `count = 1;` learn nothing from the variable. */
function isDiscarded({ identifier, isWrite }: Reference): boolean {
  let expression: Node = identifier;
  if (isWrite) {
    do expression = expression.parent as Node;
    while (!/Expression$|Statement$/.test(expression.type) || expression.type.startsWith("TS"));
  }
  return isValueDiscarded(expression);
}

/** A use within its own declaration counts only when it hands the value to other code. */
function isSelfContained(reference: Reference, { kind, node, identifier }: Declaration): boolean {
  if (!contains(node, reference)) return false;
  const isWhole =
    kind !== "parameter" && kind !== "catchParameter" && (node.type !== "VariableDeclarator" || node.id === identifier);
  if (!isWhole) return false;
  let isHandedOut = false;
  for (let each: Node = reference.identifier; each !== node && each.parent; each = each.parent) {
    const parent: Node = each.parent;
    if (isOfType(parent, "CallExpression", "NewExpression", "MemberExpression")) isHandedOut = true;
    else if ("params" in parent && "body" in parent && parent.body === each) isHandedOut = false;
  }
  return !isHandedOut;
}
