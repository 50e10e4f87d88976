import type { Node } from "ecotone/js";

/** Whether a caller may leave the parameter out: it has a `?` or a default. */
export function isOptionalParameter(parameter: Node): boolean {
  if (parameter.type === "TSParameterProperty") return isOptionalParameter(parameter.parameter);
  return parameter.type === "AssignmentPattern" || ("optional" in parameter && parameter.optional === true);
}
