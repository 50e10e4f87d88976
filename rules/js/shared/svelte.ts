import { fileOf, type Node } from "ecotone/js";

export function isInSvelte(node: Node): boolean {
  return fileOf(node).dialect.embedding?.framework === "svelte";
}

/** Whether the statement follows Svelte's `$:`, and so runs again whenever a variable that it names changes. */
export function isReactiveStatement(statement: Node): boolean {
  const { parent } = statement;
  return parent?.type === "LabeledStatement" && parent.label.name === "$" && isInSvelte(statement);
}
