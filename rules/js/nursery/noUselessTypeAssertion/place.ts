import {
  ancestors,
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

/** Whether the place of the assertion takes `value` without it. */
export function acceptsAsItIs(cast: Cast, value: Node, types: Types): boolean {
  if (value.type === "ArrayExpression" || shapesItsPlace(cast) || types.is(value, "Any")) return false;
  const wanted = types.expectedTypeOf(cast);
  if (!wanted || !types.isAssignable(value, wanted)) return false;
  const call = callTaking(cast);
  const takesAnything = types.is(wanted, "Any");
  if (takesAnything ? !call || types.is(cast, "Any") : mentions(wanted, ["Any"], types)) return false;
  if (mentions(types.typeOf(value), ["Any"], types)) return false;
  if ((isNullLiteral(value) || isIdentifier(value, "undefined")) && types.is(cast, "Union")) return false;
  return (
    !(call && choosesOverload(call, cast, value, types)) &&
    !feedsInference(cast, wanted, types) &&
    !choosesMember(cast, types)
  );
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

function choosesOverload(call: Call, cast: Cast, value: Node, types: Types): boolean {
  const signatures = signaturesCalledBy(call, types);
  if (signatures.length < 2) return false;
  const index = call.arguments.indexOf(cast);
  return !signatures.every((signature) => {
    const wanted = signature.argumentTypeAt(index);
    return wanted && types.isAssignable(value, wanted);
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
  return wanted === types.typeOf(cast) && !types.is(call, "Void");
}

function callAround(node: Node): Call | undefined {
  for (const outer of ancestors(node)) {
    if (isOfType(outer, "CallExpression", "NewExpression")) return outer;
    if (outer.type === "BlockStatement") break;
  }
  return undefined;
}

/** Whether it is a property that may decide which member of a union its object is. */
function choosesMember(cast: Cast, types: Types): boolean {
  if (cast.parent.type !== "Property") return false;
  const ofObject = types.expectedTypeOf(cast.parent.parent);
  return !!ofObject?.isUnionType() && !!types.expectedTypeOf(cast)?.getNonNullableType().isUnionType();
}
