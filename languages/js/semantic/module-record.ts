import type { JsFile } from "../file.js";
import type { ImportDeclarationSpecifier, ModuleExportName, Node } from "../nodes.generated.js";
import { boundNames } from "../patterns.js";
import type { Binding } from "./binding.js";
import type { SemanticModel } from "./model.js";

/** One name that an `import` declaration brings in. */
export interface Import {
  readonly source: string;
  /** The name in the other module: `default` for a default import, `*` for a namespace. */
  readonly name: string;
  readonly binding: Binding;
  readonly isTypeOnly: boolean;
  readonly node: ImportDeclarationSpecifier;
}

/** One name that the module exports. */
export interface Export {
  /** `default` for the default export, `*` for `export * from`. */
  readonly name: string;
  /** What is exported, when the file declares it by name. */
  readonly binding?: Binding;
  /** For a re-export: the other module, and the name there, which is `*` for all of it. */
  readonly from?: { readonly source: string; readonly name: string };
  readonly isTypeOnly: boolean;
  /** The specifier, the declared identifier, or else the whole export. */
  readonly node: Node;
}

/** The name in an import or export specifier, whether or not it is quoted. */
export function moduleExportName(node: ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** The name that an import specifier has in the other module: `default` and `*` for those kinds. */
export function importedName(node: ImportDeclarationSpecifier): string {
  if (node.type === "ImportSpecifier") return moduleExportName(node.imported);
  return node.type === "ImportDefaultSpecifier" ? "default" : "*";
}

export function importsOf(file: JsFile, model: SemanticModel): Import[] {
  return file.nodes("ImportDeclaration").flatMap(({ specifiers, source, importKind }) =>
    specifiers.map((node) => ({
      source: source.value,
      name: importedName(node),
      binding: model.bindingOf(node.local) as Binding,
      isTypeOnly: importKind === "type" || (node.type === "ImportSpecifier" && node.importKind === "type"),
      node,
    })),
  );
}

export function exportsOf(file: JsFile, model: SemanticModel): Export[] {
  return file.nodes("Program").flatMap((program) => program.body.flatMap((node) => exportsOfStatement(node, model)));
}

function exportsOfStatement(node: Node, model: SemanticModel): Export[] {
  if (node.type === "ExportAllDeclaration") {
    const name = node.exported ? moduleExportName(node.exported) : "*";
    return [{ name, from: { source: node.source.value, name: "*" }, isTypeOnly: node.exportKind === "type", node }];
  }
  if (node.type === "ExportDefaultDeclaration") {
    const { declaration } = node;
    const binding = model.bindingOf(("id" in declaration && declaration.id) || declaration);
    return [{ name: "default", binding, isTypeOnly: declaration.type === "TSInterfaceDeclaration", node }];
  }
  if (node.type !== "ExportNamedDeclaration") return [];

  const { declaration, source, specifiers } = node;
  if (declaration) {
    const isTypeOnly = declaration.type === "TSInterfaceDeclaration" || declaration.type === "TSTypeAliasDeclaration";
    return boundNames(declaration).map((id) => ({ name: id.name, binding: model.bindingOf(id), isTypeOnly, node: id }));
  }
  return specifiers.map((specifier) => ({
    name: moduleExportName(specifier.exported),
    binding: model.bindingOf(specifier.local),
    from: source ? { source: source.value, name: moduleExportName(specifier.local) } : undefined,
    isTypeOnly: node.exportKind === "type" || specifier.exportKind === "type",
    node: specifier,
  }));
}
