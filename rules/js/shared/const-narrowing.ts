import { textOf } from "ecotone";
import {
  type Binding,
  constantValue,
  dottedName,
  initializerOf,
  isBooleanLiteral,
  isInBooleanContext,
  isOfType,
  type Node,
  type Reference,
  type SemanticModel,
} from "ecotone/js";
import { comparedWith } from "./equality-operators.js";

/** Whether `const` would give the variable a literal type, such as `"dark"` for `string`, that some use may not fit. */
export function mayNarrowTooFar(variable: Binding, model: SemanticModel): boolean {
  const { identifier, node } = variable;
  if (node.type !== "VariableDeclarator" || node.id !== identifier || identifier.typeAnnotation || !node.init)
    return false;
  return mayBeLiteral(node.init, model) && needsWideType(variable, isBooleanLiteral(node.init), model);
}

function mayBeLiteral(value: Node, model: SemanticModel): boolean {
  switch (value.type) {
    case "ConditionalExpression":
      return mayBeLiteral(value.consequent, model) || mayBeLiteral(value.alternate, model);
    case "LogicalExpression":
      return mayBeLiteral(value.left, model) && mayBeLiteral(value.right, model);
    case "MemberExpression":
      // A member of an enum.
      return /^\p{Lu}/u.test(dottedName(value) ?? "");
    case "BinaryExpression":
    case "TSAsExpression":
      return false;
    default:
      return (
        model.bindingOf(value)?.kind === "import" ||
        initializerOf(value)?.type === "ConditionalExpression" ||
        constantValue(value, { followVariables: true })?.value != null
      );
  }
}

/** A `const` copy takes the literal type along, so its uses count too. */
function needsWideType(variable: Binding, isBoolean: boolean, model: SemanticModel): boolean {
  const holders = new Set([variable]);
  for (const { isExported, references } of holders) {
    if (isExported || references.some((use) => dependsOnType(use, isBoolean) || passesTypeOn(use, model))) return true;
    for (const { identifier } of references) {
      const { parent } = identifier;
      const copy = parent.type === "VariableDeclarator" && !parent.id.typeAnnotation && model.bindingOf(parent.id);
      if (copy && copy.kind === "const") holders.add(copy);
    }
  }
  return false;
}

/** A test that cannot succeed is an error, or leaves the variable `never` in one branch. */
function dependsOnType({ identifier, isTypeOnly }: Reference, isBoolean: boolean): boolean {
  const { parent } = identifier;
  if (isTypeOnly || comparedWith(identifier) || parent.type === "SwitchStatement" || parent.type === "SwitchCase")
    return true;
  const isComputedKey = parent.type === "Property" && parent.computed && parent.key === identifier;
  const isGuard = parent.type === "LogicalExpression" && parent.operator === "&&" && parent.left === identifier;
  return isComputedKey || (!isBoolean && (isGuard || isInBooleanContext(identifier)));
}

/** `as const` keeps the literal type, and so may a generic function. Only the file's own are known to be generic. */
function passesTypeOn({ identifier }: Reference, model: SemanticModel): boolean {
  let value: Node = identifier;
  while (isOfType(value.parent, "ArrayExpression", "ObjectExpression", "Property")) value = value.parent;
  const { parent } = value;
  if (parent?.type === "TSAsExpression") return textOf(parent.typeAnnotation) === "const";
  if (!isOfType(parent, "CallExpression", "NewExpression")) return false;
  const called = initializerOf(parent.callee) ?? model.bindingOf(parent.callee)?.node;
  return called !== undefined && "typeParameters" in called && Boolean(called.typeParameters);
}
