import { contains } from "ecotone";
import { isOfType, type Node, type NodeOf, type SemanticModel, type Type, type TypeFlag, type Types } from "ecotone/js";
import type { Finding } from "./assertion.js";

type NonNull = NodeOf<"TSNonNullExpression">;

export function judgeNonNull(node: NonNull, model: SemanticModel, types: Types): Finding | undefined {
  const { parent, expression: value } = node;
  if (parent.type === "AssignmentExpression" && parent.operator === "=") {
    // On the right, it narrows the variable.
    return parent.left === node ? { reason: "assigned", value } : undefined;
  }
  const type = types.constraintOf(value);
  const absences = ABSENCES.filter((flag) => types.mayBe(type, flag));
  if (absences.length === 0 && !types.isUnknown(type)) {
    return mayBeUnassigned(value, model, types) ? undefined : { reason: "unchanged", value };
  }
  const wanted = declaredPlaceOf(node, types);
  if (!wanted || (types.is(type, "Unknown") && !types.is(wanted, "Unknown"))) return undefined;
  if (types.mayBe(type, "InstantiableNonPrimitive") && !types.isAssignable(value, wanted)) return undefined;
  return absences.every((flag) => types.mayBe(wanted, flag)) ? { reason: "accepted", value } : undefined;
}

const ABSENCES: readonly TypeFlag[] = ["Null", "Undefined", "Void"];

/** The type of the parameter, variable or field that takes the value. */
function declaredPlaceOf(node: NonNull, types: Types): Type | undefined {
  const place = node.parent.type === "ChainExpression" ? node.parent : node;
  const { parent } = place;
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression":
    case "JSXExpressionContainer":
    case "PropertyDefinition":
      return types.expectedTypeOf(place);
    case "VariableDeclarator":
      return parent.id.typeAnnotation ? types.expectedTypeOf(place) : undefined;
    default:
      return undefined;
  }
}

/** Whether the `!` may be what silences "used before being assigned". */
function mayBeUnassigned(value: Node, model: SemanticModel, types: Types): boolean {
  const declarator = model.bindingOf(value)?.node;
  if (declarator?.type !== "VariableDeclarator" || declarator.parent.type !== "VariableDeclaration") return false;
  const declaration = declarator.parent;
  if (declarator.definite || declaration.declare || !types.tracksNull) return false;
  if (declaration.kind === "var" && (value.start < declarator.end || !contains(declaration.parent, value))) return true;
  if (declarator.init || isOfType(declaration.parent, "ForInStatement", "ForOfStatement")) return false;
  // Under a `!`, the checker takes the variable to be assigned, so only a narrowed type proves that it is.
  const { typeAnnotation } = declarator.id;
  return !typeAnnotation || types.typeOf(typeAnnotation.typeAnnotation) === types.typeOf(value);
}
