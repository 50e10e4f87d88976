import type { Binding, JsFile } from "ecotone/js";
import { importedName } from "ecotone/js";

/** Whether the import is the `React` that the classic JSX runtime needs in scope as a value, from any module. */
export function isClassicReactImport({ name, node }: Binding, file: JsFile): boolean {
  if (file.dialect.jsxRuntime !== "reactClassic" || name !== "React") return false;
  return node.type !== "ImportSpecifier" || importedName(node) === "default";
}
