import { applyEdits, type Edit, replace } from "../../../analyzer/edits/edit.js";
import type { JsFile } from "../../../languages/js/file.js";
import { enclosingFunction } from "../../../languages/js/functions.js";
import type { Node } from "../../../languages/js/nodes.generated.js";
import { semanticModel } from "../../../languages/js/semantic/model.js";
import { type Compiled, sucrase } from "./compile.js";

/** A module as JavaScript, and all that running it needs to know. It holds no tree. */
export interface ModuleText {
  readonly format: "module" | "commonjs";
  readonly code: string;
  /** Whether `code` has `import` or `export` statements. CommonJS that is written in TypeScript may. */
  readonly hasStatements: boolean;
  readonly awaitsAtTopLevel: boolean;
  /** The names that it takes from each specifier. */
  readonly imports: ReadonlyMap<string, readonly string[]>;
  readonly exports: ReadonlySet<string>;
  /** What it exported before its types were stripped. */
  readonly declaredExports: ReadonlySet<string>;
  /** The specifiers after `export * from`. */
  readonly stars: readonly string[];
  /** Whether it had an `export type *`, whose module may be no more than a declaration file. */
  readonly hasTypeStar: boolean;
  /** The exports that are another module's. Only that one knows whether they are types. */
  readonly forwards: readonly Forward[];
  /** The variables of CommonJS that it uses without asking whether they exist. */
  readonly borrows: readonly string[];
  /** These give each `import()` and `import.meta` a name, `__import` and `__meta`. */
  readonly renamings: readonly Edit[];
}

export interface Forward {
  readonly name: string;
  readonly from: { readonly source: string; readonly name: string };
  /** These take it out of `code`, along with an import that serves nothing else. */
  readonly removals: readonly Edit[];
}

const EXPORTS = ["ExportNamedDeclaration", "ExportDefaultDeclaration", "ExportAllDeclaration"] as const;
const BORROWED = ["require", "module", "__dirname", "__filename"];

/** What a module's syntax shows decides its format. Only where that is silent does its extension or package. */
export function moduleTextOf({ original, plain }: Compiled, isDeclaredModule: boolean): ModuleText {
  const model = plain.get(semanticModel);
  const metas = plain.nodes("MetaProperty").filter(({ meta }) => meta.name === "import");
  const isExportingAsCommonJs =
    model.exports.length === 0 && ["module", "exports"].some((name) => model.globals.has(name));
  const hasModuleSyntax = hasStatements(original) || metas.length > 0 || awaitsAtTopLevel(plain);
  const imports = new Map<string, string[]>();
  for (const { source, name } of [...model.imports, ...model.exports.flatMap(({ from }) => from ?? [])]) {
    if (name !== "*") imports.set(source, [...(imports.get(source) ?? []), name]);
  }
  const isAskedAbout = ({ parent }: Node): boolean =>
    parent?.type === "UnaryExpression" && parent.operator === "typeof";
  return {
    format: !isExportingAsCommonJs && (hasModuleSyntax || isDeclaredModule) ? "module" : "commonjs",
    code: withAttributes(plain),
    hasStatements: hasStatements(plain),
    awaitsAtTopLevel: awaitsAtTopLevel(plain),
    imports,
    exports: exportedNames(plain),
    declaredExports: exportedNames(original),
    hasTypeStar: original.get(semanticModel).exports.some(({ name, isTypeOnly }) => name === "*" && isTypeOnly),
    stars: model.exports.flatMap(({ name, from }) => (name === "*" && from?.source) || []),
    forwards: forwardsOf(plain),
    borrows: BORROWED.filter((name) => model.globals.get(name)?.every(({ identifier }) => !isAskedAbout(identifier))),
    renamings: [
      ...plain
        .nodes("ImportExpression")
        .map(({ start }) => replace({ start, end: start + "import".length }, "__import")),
      ...metas.map(({ start, end }) => replace({ start, end }, "__meta")),
    ].sort((left, right) => left.start - right.start),
  };
}

/** The body of a function that takes the variables of CommonJS, `__exports`, `__require`, `__import` and `__meta`. */
export function asFunctionBody({ code, renamings, hasStatements }: ModuleText): string {
  const renamed = applyEdits(code, renamings);
  if (!hasStatements) return renamed;
  // The transform writes `exports` and `require` without a thought for the module's own variables of those names.
  const disguised = renamed.replace(/(export|requir)([se])/g, "$1$$$$$2");
  const transformed = sucrase().transform(disguised, { transforms: ["imports"], disableESTransforms: true }).code;
  return transformed.replace(/\b(?:exports|require)\b/g, "__$&").replace(/(export|requir)\$\$([se])/g, "$1$2");
}

function hasStatements(file: JsFile): boolean {
  return file.nodes("ImportDeclaration", ...EXPORTS).some(({ parent }) => parent.type === "Program");
}

function awaitsAtTopLevel(file: JsFile): boolean {
  const loops = file.nodes("ForOfStatement").filter((loop) => loop.await);
  return [...file.nodes("AwaitExpression"), ...loops].some((node) => !enclosingFunction(node));
}

function exportedNames(file: JsFile): Set<string> {
  return new Set(file.get(semanticModel).exports.map(({ name }) => name));
}

/** Node has given up `assert { type: "json" }` for `with`. */
function withAttributes(file: JsFile): string {
  const statements = file.nodes("ImportDeclaration", "ExportNamedDeclaration", "ExportAllDeclaration");
  const tails = statements.flatMap(({ source, end }) => (source ? { start: source.end, end } : []));
  return applyEdits(
    file.text,
    tails.map((tail) => replace(tail, file.slice(tail).replace(/^(\s*)assert\b/, "$1with  "))),
  );
}

function forwardsOf(file: JsFile): Forward[] {
  const { imports, exports } = file.get(semanticModel);
  return exports.flatMap(({ name, from, binding, node }): Forward | [] => {
    if (from) return node.type === "ExportSpecifier" ? { name, from, removals: [removalOf(node, file)] } : [];
    const imported = imports.find((each) => each.binding === binding);
    if (!imported || imported.name === "*" || !binding?.references.every(({ isExport }) => isExport)) return [];
    const removals = [node, imported.node].map((each) => removalOf(each, file));
    return { name, from: { source: imported.source, name: imported.name }, removals };
  });
}

function removalOf({ type, start, end }: Node, { text }: JsFile): Edit {
  const comma = /^(?:\s|\/\*.*?\*\/)*,/s.exec(text.slice(end))?.[0] ?? "";
  const range = { start, end: end + comma.length };
  const isWholeClause = type === "ImportDefaultSpecifier" && comma === "";
  return replace(range, isWholeClause ? "{}" : text.slice(range.start, range.end).replace(/./g, " "));
}
