import { defineService } from "ecotone";
import { type CallExpression, elementCalls, fileOf, type JsFile, type Node, semanticModel, unwrap } from "ecotone/js";

/**
 * Whether the callee starts at an import or a global. Biome does not follow React through `require` or a variable,
 * so a rule that did would fail code that passes there.
 */
export function isCalledDirectly(call: CallExpression): boolean {
  let root: Node = unwrap(call.callee);
  while (root.type === "MemberExpression") root = unwrap(root.object);
  return (fileOf(call).get(semanticModel).bindingOf(root)?.kind ?? "import") === "import";
}

/** The calls of `createElement` that Biome recognises. */
export const directElementCalls = defineService(function directElementCalls(file: JsFile) {
  return file.get(elementCalls).filter(({ call }) => isCalledDirectly(call));
});
