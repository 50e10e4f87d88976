import {
  closest,
  enclosingFunction,
  isIdentifier,
  isNullLiteral,
  isOfType,
  type Node,
  type NodeOf,
  type Type,
  type TypeSignature,
  type Types,
} from "ecotone/js";
import { type Cast, isCast } from "./assertion.js";
import { mentions } from "./equivalence.js";

export type Call = NodeOf<"CallExpression" | "NewExpression">;

/** Whether the place of the assertion takes the value without it. Where `any` is involved, that proves nothing. */
export function acceptsAsItIs(cast: Cast, types: Types): boolean {
  const { expression: value } = cast;
  const wanted = value.type === "ArrayExpression" ? undefined : typeThatTakes(value, cast, types);
  if (!wanted) return false;
  const call = callTaking(cast);
  if (types.is(wanted, "Any") ? !call || types.is(cast, "Any") : mentions(wanted, ["Any"], types)) return false;
  if (mentions(types.typeOf(value), ["Any"], types)) return false;
  if ((isNullLiteral(value) || isIdentifier(value, "undefined")) && types.is(cast, "Union")) return false;
  return !(call && choosesOverload(call, cast, types)) && !choosesMember(cast, types);
}

/** The type that the place of the assertion asks for, if `value` fits it and nothing is inferred from the assertion. */
export function typeThatTakes(value: Node, cast: Cast, types: Types): Type | undefined {
  const wanted = shapesItsPlace(cast) ? undefined : types.expectedTypeOf(cast);
  return wanted && types.isAssignable(value, wanted) && !feedsInference(cast, wanted, types) ? wanted : undefined;
}

/** The call of which `node` is an argument. */
export function callTaking(node: Node): Call | undefined {
  const { parent } = node;
  return isOfType(parent, "CallExpression", "NewExpression") && parent.callee !== node ? parent : undefined;
}

export function signaturesCalledBy(call: Call, types: Types): readonly TypeSignature[] {
  return types.signaturesOf(call.callee, call.type === "NewExpression" ? "new" : "call");
}

/** Whether the value is the result of a generic call without type arguments, which may take them from its place. */
export function hasInferredTypeArguments(value: Node, types: Types): boolean {
  switch (value.type) {
    case "AwaitExpression":
      return hasInferredTypeArguments(value.argument, types);
    case "ChainExpression":
    case "TSNonNullExpression":
      return hasInferredTypeArguments(value.expression, types);
    case "TaggedTemplateExpression":
      return !value.typeArguments && types.signaturesOf(value.tag).some(({ isGeneric }) => isGeneric);
    default:
      return isOfType(value, "CallExpression", "NewExpression") && infers(value, types);
  }
}

function infers(call: Call, types: Types): boolean {
  return !call.typeArguments && signaturesCalledBy(call, types).some(({ isGeneric }) => isGeneric);
}

/** Whether the asserted type lives on after the place has taken the value. */
function shapesItsPlace({ parent }: Cast): boolean {
  switch (parent.type) {
    case "VariableDeclarator":
      return parent.id.type !== "Identifier";
    case "AssignmentExpression":
      return parent.operator !== "=" || parent.parent.type !== "ExpressionStatement";
    case "Property": {
      const outer = parent.parent.parent;
      return (outer?.type === "CallExpression" ? outer.parent : outer)?.type === "TSSatisfiesExpression";
    }
    default:
      return isCast(parent) || isOfType(parent, "SpreadElement", "TSSatisfiesExpression");
  }
}

function choosesOverload(call: Call, cast: Cast, types: Types): boolean {
  const signatures = signaturesCalledBy(call, types);
  if (signatures.length < 2) return false;
  const index = call.arguments.indexOf(cast);
  return !signatures.every((signature) => {
    const wanted = signature.argumentTypeAt(index);
    return wanted && types.isAssignable(cast.expression, wanted);
  });
}

/** Whether the generic call around it may infer a type argument from the asserted type, to some effect. */
function feedsInference(cast: Cast, wanted: Type, types: Types): boolean {
  const call = callAround(cast);
  if (!call || !infers(call, types)) return false;
  if (types.is(cast, "Any")) return true;
  // Inference widens a literal anyway.
  if (cast.expression.type === "Literal") return false;
  if (cast.parent.type !== "Property" && cast.expression.type !== "ObjectExpression") return true;
  return wanted === types.typeOf(cast) && !types.is(call, "Void", "Any");
}

/** The nearest call in whose arguments `node` stands, be it as what a callback returns. */
function callAround(node: Node): Call | undefined {
  const outer = closest(node, "CallExpression", "NewExpression", "ReturnStatement", "BlockStatement");
  if (outer?.type === "ReturnStatement") return callAround(enclosingFunction(outer) ?? outer);
  return outer?.type === "BlockStatement" ? undefined : outer;
}

/** Whether it is a property that may decide which member of a union its object is. */
function choosesMember(cast: Cast, types: Types): boolean {
  if (cast.parent.type !== "Property") return false;
  const ofObject = types.expectedTypeOf(cast.parent.parent);
  return !!ofObject?.isUnionType() && !!types.expectedTypeOf(cast)?.getNonNullableType().isUnionType();
}
