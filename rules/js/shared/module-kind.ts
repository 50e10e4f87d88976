import { defineService, nearestManifest } from "ecotone";
import { compilerOptions, type JsFile, semanticModel } from "ecotone/js";

/** Whether the file has an `import` or `export` statement. */
export const hasModuleSyntax = defineService(function hasModuleSyntax(file: JsFile): boolean {
  return file.nodes("Program").some(({ body }) => body.some(({ type }) => /Import|Export/.test(type)));
});

/** What a file is when it runs. A `script` is CommonJS, or a classic script in a page. */
export type ModuleKind = "module" | "script" | "unknown";

/**
 * What a fix may count on. Like Biome, rules take a file for an ES module unless its name or package.json says
 * otherwise. But Node does the opposite, and a compiler may turn `import` into `require`.
 */
export const moduleKind = defineService(function moduleKind(file: JsFile): ModuleKind {
  const configured = configuredKindOf(file);
  if (configured) return configured;
  if (file.nodes("TSExportAssignment", "TSExternalModuleReference").length > 0) return "script";
  if (!file.get(hasModuleSyntax)) return usesCommonJs(file) ? "script" : "unknown";
  if (usesCommonJs(file)) return "unknown";
  // A package that is not of `"type": "module"` needs a build step for such a file, and that may emit either kind.
  const manifest = file.get(nearestManifest);
  return !manifest || (moduleOptionOf(file) !== undefined && manifest.type !== "commonjs") ? "module" : "unknown";
});

/** The `module` option that a TypeScript file is compiled with, in lower case. */
export function moduleOptionOf(file: JsFile): string | undefined {
  const option = file.dialect.isTypeScript ? file.get(compilerOptions).module : undefined;
  return typeof option === "string" ? option.toLowerCase() : undefined;
}

/** Whether the names at the top of the file may be globals, which other files use without importing them. */
export function mayBeGlobalScript(file: JsFile): boolean {
  const { embedding, sourceType, isTypeScript, isDeclaration } = file.dialect;
  if (embedding) return sourceType === "script";
  if (file.get(hasModuleSyntax) || /\.[cm][jt]s$/.test(file.path)) return false;
  if (!isTypeScript) return file.get(moduleKind) === "unknown";
  if (isDeclaration) return true;
  if (file.get(compilerOptions).moduleDetection === "force") return false;
  return !(moduleOptionOf(file)?.startsWith("node") && file.get(moduleKind) === "module");
}

function configuredKindOf(file: JsFile): ModuleKind | undefined {
  if (file.dialect.sourceType === "script" || file.path.endsWith(".cts")) return "script";
  if (file.dialect.embedding || /\.m[jt]s$/.test(file.path)) return "module";
  const option = moduleOptionOf(file);
  if (option !== undefined && !/^(?:es|node|preserve)/.test(option)) return "script";
  if (file.get(nearestManifest)?.type === "module") return "module";
  return option?.startsWith("node") ? "script" : undefined;
}

function usesCommonJs(file: JsFile): boolean {
  const { globals } = file.get(semanticModel);
  return ["require", "module", "exports"].some((name) => globals.has(name));
}
