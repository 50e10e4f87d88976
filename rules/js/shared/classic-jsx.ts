import type { Binding, JsFile } from "ecotone/js";
import { importedName } from "ecotone/js";

/** Whether the import is the `React` that the classic JSX runtime needs in scope as a value. */
export function isClassicReactImport({ name, node }: Binding, file: JsFile): boolean {
  if (file.dialect.jsxRuntime !== "reactClassic" || name !== "React") return false;
  if (node.parent?.type !== "ImportDeclaration" || node.parent.source.value !== "react") return false;
  return node.type !== "ImportSpecifier" || importedName(node) === "default";
}
