import type * as Sucrase from "sucrase";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { ProjectHost } from "../../../analyzer/project-host.js";
import { dialectOf } from "../../../languages/js/dialect.js";
import type { JsFile } from "../../../languages/js/file.js";
import { jsxPragmasOf } from "../../../languages/js/jsx-factories.js";
import { parseScript } from "../../../languages/js/parse.js";
import { compilerOptions } from "../../../languages/js/tsconfig.js";
import { PluginError } from "../errors.js";

/** A module before and after its types and JSX are compiled away. Every line keeps its number. */
export interface Compiled {
  readonly original: JsFile;
  readonly plain: JsFile;
}

export const sucrase = lazyPackage<typeof Sucrase>("sucrase");

export function needsCompiling(path: string): boolean {
  return /\.(?:[cm]?ts|[jt]sx)$/.test(path);
}

/** `readFile` is asked for tsconfigs, which say what JSX stands for. */
export function compile(path: string, source: string, readFile: (path: string) => string | undefined): Compiled {
  const text = source.replace(/^#!/, "//");
  const host = new ProjectHost(path, readFile);
  const original = parse(path, text, /\.(?:[cm]?ts|[jt]sx)$/.exec(path)?.[0] ?? ".mjs", host);
  if (!needsCompiling(path)) return { original, plain: original };

  refuseNamespaceWithValues(original);
  const { isTypeScript, isJsx } = original.dialect;
  const { code } = sucrase().transform(text, {
    transforms: [...(isTypeScript ? ["typescript" as const] : []), ...(isJsx ? ["jsx" as const] : [])],
    ...(isJsx && jsxOptionsOf(original)),
    disableESTransforms: true,
    production: true,
    filePath: path,
  });
  return { original, plain: parse(path, code, ".mjs", host) };
}

/** As an ES module if it can be one, and else as CommonJS. */
function parse(path: string, text: string, extension: string, host: ProjectHost): JsFile {
  const source = { path, text, configuration: { javascript: { parser: { jsxEverywhere: false } } }, host };
  const dialect = dialectOf(source, extension);
  const asModule = parseScript(source, dialect);
  const [error] = asModule.syntax.errors;
  if (!error) return asModule;
  const asScript = parseScript(source, { ...dialect, sourceType: "script" });
  return asScript.syntax.errors.length === 0 ? asScript : fail(asModule, error.start, error.message);
}

function jsxOptionsOf(file: JsFile): Partial<Sucrase.Options> {
  const pragmas = jsxPragmasOf(file);
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource } = file.get(compilerOptions);
  const factory = pragmas.get("jsx") ?? (jsx?.startsWith("react-jsx") ? undefined : jsxFactory);
  const isClassic = !pragmas.has("jsxImportSource") && (factory !== undefined || jsx === "react");
  return {
    jsxRuntime: (pragmas.get("jsxRuntime") ?? (isClassic && "classic")) === "classic" ? "classic" : "automatic",
    jsxPragma: factory,
    jsxFragmentPragma: pragmas.get("jsxFrag") ?? jsxFragmentFactory,
    jsxImportSource: pragmas.get("jsxImportSource") ?? (jsxImportSource as string | undefined),
  };
}

/** The transform would drop such a namespace without a word. */
function refuseNamespaceWithValues(file: JsFile): void {
  for (const node of file.nodes("Program").flatMap(({ body }) => body)) {
    const namespace = node.type === "ExportNamedDeclaration" ? node.declaration : node;
    if (namespace?.type !== "TSModuleDeclaration" || namespace.declare) continue;
    const holdsValues = namespace.body?.body.some((member) => {
      const inner = member.type === "ExportNamedDeclaration" ? member.declaration : member;
      return inner?.type !== "TSInterfaceDeclaration" && inner?.type !== "TSTypeAliasDeclaration";
    });
    if (holdsValues)
      fail(file, namespace.start, "A namespace that holds values needs a build step. Use a module or an object.");
  }
}

function fail({ path, lines }: JsFile, offset: number, message: string): never {
  const { line, column } = lines.positionOf(offset);
  throw new PluginError(`${path}:${line}:${column}: ${message}`);
}
