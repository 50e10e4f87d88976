import { defineService } from "ecotone";
import { type JsFile, semanticModel } from "ecotone/js";

/** Whether the file has an `import` or `export` statement. */
export const hasModuleSyntax = defineService(function hasModuleSyntax(file: JsFile): boolean {
  return file.nodes("Program").some(({ body }) => body.some(({ type }) => /Import|Export/.test(type)));
});

/**
 * Whether a fix may count on the file being an ES module. Like Biome, rules take a `.js` file for one unless
 * package.json says otherwise, but Node does the opposite, and CommonJS code would break.
 */
export function runsAsModule(file: JsFile): boolean {
  if (file.dialect.sourceType !== "module" || file.path.endsWith(".cts")) return false;
  const model = file.get(semanticModel);
  return file.get(hasModuleSyntax) || !["require", "module", "exports"].some((name) => model.globals.has(name));
}
