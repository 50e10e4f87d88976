import { fileOf, isOfType, type Node, outermostWrapper, semanticModel } from "ecotone/js";
import { comparedWith } from "./equality-operators.js";

/** Whether `node` is part of the arithmetic that gives an enum member its value, which the compiler works out itself. */
export function isInEnumValue(node: Node): boolean {
  let { parent } = node;
  while (isOfType(parent, "UnaryExpression", "BinaryExpression", "TemplateLiteral")) parent = parent.parent;
  return parent?.type === "TSEnumMember";
}

/** Whether TypeScript may reject other code once `node`, a `string` or `number` so far, has the type of one literal. */
export function mindsLiteralType(node: Node): boolean {
  const file = fileOf(node);
  if (!file.dialect.isTypeScript) return false;
  if (isComparedOrKey(node) || isInEnumValue(node)) return true;
  const { parent } = node;
  // A subclass or a constructor may give it another value.
  if (parent?.type === "PropertyDefinition") return parent.readonly === true && !parent.typeAnnotation;
  if (parent?.type !== "VariableDeclarator" || parent.id.typeAnnotation) return false;
  const variable = file.get(semanticModel).bindingOf(parent.id);
  return (
    variable?.kind === "const" &&
    variable.references.some(({ identifier, isTypeOnly }) => isTypeOnly || isComparedOrKey(identifier))
  );
}

function isComparedOrKey(node: Node): boolean {
  const value = outermostWrapper(node);
  const { parent } = value;
  if (comparedWith(value) || isOfType(parent, "SwitchCase", "SwitchStatement")) return true;
  return parent?.type === "Property" && parent.key === value;
}
