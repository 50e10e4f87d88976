import { contains, type Edit, remove, replace, textOf } from "ecotone";
import {
  closest,
  compilerOptions,
  dottedName,
  enclosingFunction,
  fileOf,
  isOfType,
  type Node,
  replaceExpression,
  type SemanticModel,
  type Types,
  withParentheses,
} from "ecotone/js";
import type { Assertion, Finding } from "./assertion.js";
import { callTaking, hasInferredTypeArguments, signaturesCalledBy } from "./place.js";

/** The edit that removes an assertion, unless the code might not compile without it. */
export function removalOf(node: Assertion, finding: Finding, model: SemanticModel, types: Types): Edit | undefined {
  const { value } = finding;
  if (!compilesWithout(node, finding, types) || isUnderExpectedError(node)) return undefined;
  // Parentheses around an optional chain must stay.
  if (node.type === "TSNonNullExpression") return remove({ start: node.end - 1, end: node.end });
  if (mayLeaveNameUnused(node, value, model)) return undefined;
  return dottedName(value) && !textOf(value).includes("?.")
    ? replace(withParentheses(node), textOf(value))
    : replaceExpression(node, value);
}

function compilesWithout(node: Assertion, { reason, value }: Finding, types: Types): boolean {
  if (reason === "assigned" || (reason === "unchanged" && node.type === "TSNonNullExpression")) return true;
  const isSelfContained = !takesTypeFromPlace(value, types);
  // Under this option, an assertion may be what declares the type of an export.
  const isInferable = !fileOf(node).get(compilerOptions).isolatedDeclarations || !!enclosingFunction(node)?.returnType;
  if (isSelfContained && isInferable && types.typeOf(value) === types.typeOf(node) && !mayWiden(value, types))
    return true;
  const wanted = endsInDeclaredType(node, types) ? types.expectedTypeOf(node) : undefined;
  if (!wanted || !types.isAssignable(value, wanted)) return false;
  return isSelfContained || wanted === types.typeOf(node);
}

/** Whether the checker may give the expression another type, or fail on it, when its place asks for another. */
function takesTypeFromPlace(node: Node, types: Types): boolean {
  switch (node.type) {
    case "ArrayExpression":
    case "ObjectExpression":
    case "ArrowFunctionExpression":
    case "FunctionExpression":
    case "SequenceExpression":
    case "YieldExpression":
    case "TemplateLiteral":
      return true;
    case "AwaitExpression":
      return takesTypeFromPlace(node.argument, types);
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
      return takesTypeFromPlace(node.expression, types);
    case "ConditionalExpression":
      return [node.consequent, node.alternate].some((each) => takesTypeFromPlace(each, types));
    case "LogicalExpression":
      return [node.left, node.right].some((each) => takesTypeFromPlace(each, types));
    default:
      return hasInferredTypeArguments(node, types);
  }
}

/** An asserted `"a"` stays `"a"` wherever it is copied to, and an inferred one becomes `string`. */
function mayWiden(value: Node, types: Types): boolean {
  return (
    value.type !== "CallExpression" && !types.is(value, "Boolean") && types.mayBe(value, "Literal", "UniqueESSymbol")
  );
}

/** Whether the value goes to a place whose type is written down, so that nothing is inferred or narrowed from it. */
function endsInDeclaredType(node: Node, types: Types): boolean {
  const { parent } = node;
  const call = callTaking(node);
  if (call) {
    const [signature, overload] = signaturesCalledBy(call, types);
    // A guard or an assertion function narrows a bare name.
    return (
      !!signature &&
      !overload &&
      (!signature.isGeneric || !!call.typeArguments) &&
      !(call.type === "CallExpression" && types.resolvedSignatureOf(call)?.predicate)
    );
  }
  switch (parent?.type) {
    case "ConditionalExpression":
      return endsInDeclaredType(parent, types);
    case "ArrayExpression":
      return isOneShape(parent, types) && endsInDeclaredType(parent, types);
    case "Property":
      return isOneShape(parent.parent, types) && endsInDeclaredType(parent.parent, types);
    case "VariableDeclarator":
      return !!parent.id.typeAnnotation && !narrows(parent.id.typeAnnotation.typeAnnotation, types);
    case "AssignmentExpression":
      return parent.parent.type === "ExpressionStatement" && !narrows(parent.left, types);
    case "PropertyDefinition":
      return !!parent.typeAnnotation;
    default:
      return isOfType(parent, "ReturnStatement", "ArrowFunctionExpression") && !!enclosingFunction(node)?.returnType;
  }
}

/** Whether a variable of this type takes on the type of what is assigned to it. */
function narrows(declared: Node, types: Types): boolean {
  return types.is(types.constraintOf(declared), "Union", "Any");
}

/** Under a union, a part may fit one member while the rest of the literal fits another. */
function isOneShape(literal: Node, types: Types): boolean {
  return types.expectedTypeOf(literal)?.getNonNullableType().isUnionType() === false;
}

function isUnderExpectedError(node: Assertion): boolean {
  const { comments, text } = fileOf(node);
  const lineStart = text.lastIndexOf("\n", node.start) + 1;
  const above = comments.findLast(({ end }) => end <= lineStart);
  return !!above?.value.includes("@ts-expect-error") && /^[\s}]*$/.test(text.slice(above.end, lineStart));
}

/** Of a name that only assertions use, the first use stays, since all the others may go in one pass. */
function mayLeaveNameUnused(node: Assertion, value: Node, model: SemanticModel): boolean {
  if (!fileOf(node).get(compilerOptions).noUnusedLocals) return false;
  return model.referencesIn(node).some((use) => {
    const { binding } = use;
    if (!binding || binding.isExported || binding.references[0] !== use || contains(value, use)) return false;
    return binding.references.every(({ identifier }) => closest(identifier, "TSAsExpression", "TSTypeAssertion"));
  });
}
