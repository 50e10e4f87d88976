import type { Node } from "ecotone/js";

/** Whether a statement declares something that only its block can see. */
export function isBlockScoped(statement: Node): boolean {
  return statement.type === "VariableDeclaration" ? statement.kind !== "var" : statement.type.endsWith("Declaration");
}
