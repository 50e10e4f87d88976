import { defineService } from "ecotone";
import { compilerOptions, type JsFile } from "ecotone/js";

/** Whether TypeScript reports errors in the file: it is TypeScript, or `checkJs` or `@ts-check` covers it. */
export const isTypeChecked = defineService(function isTypeChecked(file: JsFile): boolean {
  if (file.dialect.isTypeScript) return true;
  return file.comments.some(({ value }) => /^\s*@ts-check\b/.test(value)) || file.get(compilerOptions).checkJs === true;
});

/** Whether a label that no jump names is a compile error in the file. */
export function forbidsUnusedLabels(file: JsFile): boolean {
  return file.get(isTypeChecked) && file.get(compilerOptions).allowUnusedLabels === false;
}
