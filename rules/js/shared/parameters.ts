import { type Node, tokenAfter } from "ecotone/js";

/** Whether a caller may leave the parameter out: it has a `?` or a default. */
export function isOptionalParameter(parameter: Node): boolean {
  if (parameter.type === "TSParameterProperty") return isOptionalParameter(parameter.parameter);
  return parameter.type === "AssignmentPattern" || ("optional" in parameter && parameter.optional === true);
}

/** Whether `parameter` is all that stands before an arrow, without parentheses. */
export function isBareParameter(parameter: Node): boolean {
  const { parent } = parameter;
  if (parent?.type !== "ArrowFunctionExpression") return false;
  return parent.start === parameter.start || (parent.async && tokenAfter(parameter)?.text === "=>");
}
