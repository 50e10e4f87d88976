import type { JsFile } from "../file.js";
import { moduleSpecifiers } from "../module-specifiers.js";
import type { Node } from "../nodes.generated.js";
import type { Binding } from "../semantic/binding.js";
import { semanticModel } from "../semantic/model.js";
import type { Export } from "../semantic/module-record.js";
import { commentsBefore } from "../tokens.js";

/** A module that another one names, in an import, an export, `import()` or `require()`. */
export interface ModuleImport {
  readonly specifier: string;
  /** Whether compiling erases the whole import. */
  readonly isTypeOnly: boolean;
}

/** A name as one module exports it. */
export interface ModuleExport {
  /** `default` for the default export, `*` for `export * from`. */
  readonly name: string;
  /** For a re-export: the other module, and the name there, which is `*` for all of it. */
  readonly from?: { readonly specifier: string; readonly name: string };
  /** The doc comment of each declaration or overload, without delimiters and leading stars. Empty where there is none. */
  readonly docComments: readonly string[];
}

/** What other files can see of a module. */
export interface Module {
  readonly path: string;
  readonly imports: readonly ModuleImport[];
  /** Its own exports. `Modules.findExport` also looks behind re-exports. */
  readonly exports: readonly ModuleExport[];
  /** False for CommonJS, declaration files and broken files, which may export more than `exports` lists. */
  readonly hasKnownExports: boolean;
}

/** A plain copy, so that neither the tree nor the text stays in memory. */
export function summarize(file: JsFile): Module {
  const exports = file.get(semanticModel).exports.map(summarizeExport);
  const isEsModule = exports.length + file.nodes("ImportDeclaration", "ExportNamedDeclaration").length > 0;
  const isOpen = file.dialect.isDeclaration || file.nodes("TSExportAssignment").length > 0;
  return structuredClone({
    path: file.path,
    imports: file.get(moduleSpecifiers).map(({ value, isTypeOnly }) => ({ specifier: value, isTypeOnly })),
    exports: mergeByName(exports),
    hasKnownExports: isEsModule && !isOpen && file.syntax.errors.length === 0,
  });
}

function summarizeExport({ name, from, binding, node }: Export): ModuleExport {
  const own = docCommentOf(node);
  const declaration = binding?.node;
  if (from) return { name, from: { specifier: from.source, name: from.name }, docComments: [own] };
  if (declaration?.parent?.type === "ImportDeclaration") {
    const imported = declaration.type === "ImportSpecifier" ? declaration.imported : undefined;
    const fallback = declaration.type === "ImportDefaultSpecifier" ? "default" : "*";
    const original = imported ? (imported.type === "Identifier" ? imported.name : imported.value) : fallback;
    return { name, from: { specifier: declaration.parent.source.value, name: original }, docComments: [own] };
  }
  const isDeclaredHere = node.type === "Identifier" || binding?.declarations.some((each) => each.node.parent === node);
  return { name, docComments: binding && (isDeclaredHere || own === "") ? docCommentsOf(binding) : [own] };
}

/** Callers see the overloads of a function, not its implementation. */
function docCommentsOf({ declarations }: Binding): string[] {
  const hasOverloads = declarations.some(({ node }) => node.type === "TSDeclareFunction");
  const visible = declarations.filter(({ node }) => !hasOverloads || node.type !== "FunctionDeclaration");
  return visible.map(({ node }) => docCommentOf(node));
}

/** The comment on the node, or else on the top-level statement that holds it. */
function docCommentOf(node: Node): string {
  let statement = node;
  while (statement.parent && statement.parent.type !== "Program") statement = statement.parent;
  const comments = [...commentsBefore(statement), ...(node === statement ? [] : commentsBefore(node))];
  const comment = comments.findLast(({ type, value }) => type === "Block" && value.startsWith("*"));
  return comment?.value.replace(/^[ \t]*\* ?/gm, "").trim() ?? "";
}

function mergeByName(exports: readonly ModuleExport[]): ModuleExport[] {
  const seen = new Set<string>();
  return exports.filter(({ name }) => name === "*" || (!seen.has(name) && seen.add(name)));
}
