import type { Identifier, Node } from "./nodes.generated.js";

/** The identifiers that a pattern, parameter, declarator or declaration declares or assigns, in source order. */
export function boundNames(node: Node | null): Identifier[] {
  switch (node?.type) {
    case "Identifier":
      return [node];
    case "ObjectPattern":
      return node.properties.flatMap(boundNames);
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "Property":
      return boundNames(node.value);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "TSParameterProperty":
      return boundNames(node.parameter);
    case "VariableDeclaration":
      return node.declarations.flatMap(boundNames);
    default:
      return node && "id" in node ? boundNames(node.id) : [];
  }
}

/** Whether an expression is assigned to: by `=`, `+=`, `++`, destructuring, or as the variable of a `for`. */
export function isAssignmentTarget(node: Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "Property":
      return parent.value === node && parent.parent.type === "ObjectPattern";
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
      return isAssignmentTarget(parent);
    default:
      return false;
  }
}
