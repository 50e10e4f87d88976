import { type ParseResult, parseSync, type StaticImport } from "oxc-parser";
import { transform } from "sucrase";
import { applyEdits, type Edit, replace } from "../../analyzer/edits/edit.js";
import { LineIndex } from "../../analyzer/lines.js";
import { PluginError } from "./errors.js";

/** A module as the body of a function. Every line keeps its number, so stack traces need no source map. */
export interface CompiledModule {
  /** Uses `exports`, and calls `__static(index)`, `__load(specifier)` and `__meta` for its imports. */
  readonly body: string;
  readonly isEsm: boolean;
  /** The static imports that are left when types are gone, in order. */
  readonly imports: readonly string[];
  /** The names that the body takes from each of them. */
  readonly importedNames?: ReadonlyMap<string, readonly string[]>;
}

const PLACEHOLDER = /require\(['"]ecotone-import:(\d+)['"]\)/g;

export function isTypeScriptPath(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}

export function compileModule(path: string, source: string): CompiledModule {
  const text = source.replace(/^#!/, "//");
  const parsed = parseSync(path, text, { sourceType: "unambiguous" });
  assertCompilable(path, text, parsed);

  const { hasModuleSyntax, staticImports, staticExports, dynamicImports, importMetas } = parsed.module;
  const requests = [...staticImports, ...staticExports.flatMap(({ entries }) => entries)].flatMap(
    ({ moduleRequest }) => moduleRequest ?? [],
  );
  const distinct = [...new Map(requests.map((request) => [request.start, request])).values()];
  const edits: Edit[] = [
    ...distinct.map((request, index) => replace(request, `"ecotone-import:${index}"`)),
    ...dynamicImports.map(({ start }) => replace({ start, end: start + "import".length }, "__load")),
    ...importMetas.map((range) => replace(range, "__meta")),
  ];
  const marked = applyEdits(
    text,
    edits.sort((left, right) => left.start - right.start),
  );
  if (!hasModuleSyntax && !isTypeScriptPath(path)) return { body: marked, isEsm: false, imports: [] };

  const { code } = transform(marked, {
    transforms: isTypeScriptPath(path) ? ["typescript", "imports"] : ["imports"],
    disableESTransforms: true,
    preserveDynamicImport: true,
    filePath: path,
  });
  const imports: string[] = [];
  const body = code.replace(PLACEHOLDER, (_, index: string) => {
    return `__static(${imports.push(distinct[Number(index)]?.value ?? "") - 1})`;
  });
  return { body, isEsm: hasModuleSyntax, imports, importedNames: namesInUse(staticImports, body) };
}

/** The transform turns each use of an imported value into `_module.name`, and a type into nothing. */
function namesInUse(imports: readonly StaticImport[], body: string): Map<string, string[]> {
  const used = new Set(Array.from(body.matchAll(/(?<![\w$.])_[a-z]\w*\.([\w$]+)/g), (match) => match[1]));
  const names = new Map<string, string[]>();
  for (const { moduleRequest, entries } of imports) {
    const values = entries.flatMap(({ importName: { name }, isType }) =>
      name && !isType && used.has(name) ? name : [],
    );
    names.set(moduleRequest.value, [...(names.get(moduleRequest.value) ?? []), ...values]);
  }
  return names;
}

function assertCompilable(path: string, text: string, parsed: ParseResult): void {
  const fail = (offset: number, message: string): never => {
    const { line, column } = new LineIndex(text).positionOf(offset);
    throw new PluginError(`${path}:${line}:${column}: ${message}`);
  };
  const [error] = parsed.errors;
  if (error) fail(error.labels[0]?.start ?? 0, error.message);

  // The transform would drop such a namespace without a word.
  if (!/\bnamespace\s+[\w$.]+\s*\{/.test(text)) return;
  for (const statement of parsed.program.body) {
    const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
    if (node?.type !== "TSModuleDeclaration" || node.declare) continue;
    const holdsValues = node.body?.body.some((member) => {
      const inner = member.type === "ExportNamedDeclaration" ? member.declaration : member;
      return inner?.type !== "TSInterfaceDeclaration" && inner?.type !== "TSTypeAliasDeclaration";
    });
    if (holdsValues) fail(node.start, "A namespace that holds values needs a build step. Use a module or an object.");
  }
}
