import { compilerOptions, type JsFile } from "ecotone/js";

/** Whether the compiler keeps every import and re-export but `import type` and `export type`. */
export function keepsImportsVerbatim(file: JsFile): boolean {
  const { verbatimModuleSyntax, preserveValueImports, importsNotUsedAsValues = "remove" } = file.get(compilerOptions);
  return verbatimModuleSyntax === true || preserveValueImports === true || importsNotUsedAsValues !== "remove";
}
