import { globalName, type Node, type Type, type Types } from "ecotone/js";

interface Allowances {
  readonly allowThrowingAny: boolean;
  readonly allowThrowingUnknown: boolean;
}

const STANDARD_ERROR = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;

/** Whether the value is surely an `Error`, or of a type that says nothing and that the options let pass. */
export function passesForError(node: Node, types: Types, options: Allowances): boolean {
  if (node.type === "NewExpression" && STANDARD_ERROR.test(globalName(node.callee) ?? "")) return true;
  if (types.is(node, "Any")) return options.allowThrowingAny;
  if (types.is(node, "Unknown")) return options.allowThrowingUnknown;
  return isError(types.typeOf(node), types);
}

function isError(type: Type, types: Types): boolean {
  return types.membersOf(types.constraintOf(type)).every((member) => {
    if (types.mayBeInstanceOf(member, "Error", "typescript")) return true;
    const [wrapped] = types.originOf(member)?.name === "Readonly" ? member.getAliasTypeArguments() : [];
    return wrapped !== undefined && isError(wrapped, types);
  });
}
