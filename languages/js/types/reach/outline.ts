import type * as Ast from "typescript/ast";
import { lazyPackage } from "../../../../analyzer/lazy-package.js";

const ast = lazyPackage<typeof Ast>("typescript/ast");

/**
 * All that a file does to the make-up of a program: whom it brings in, and who sees it. While an edit leaves that
 * alone, every program keeps its files and the links between them. It is the same in each program. Plain data.
 */
export interface Outline {
  /** A `script` is global unless the options make it a module. */
  readonly scope: "module" | "script" | "global";
  /** In imports of any kind, `require`, JSDoc and `declare module`, as often as they are written. */
  readonly specifiers: readonly string[];
  /** What `/// <reference>` names by each of its attributes. */
  readonly path?: readonly string[];
  readonly types?: readonly string[];
  readonly lib?: readonly string[];
  /** The values of `@jsxImportSource` and `@jsxRuntime`. */
  readonly jsxImportSource?: readonly string[];
  readonly jsxRuntime?: readonly string[];
}

export function outlineOf(file: Ast.SourceFile): Outline {
  const augmented = file.moduleAugmentations.filter(({ kind }) => kind === ast().SyntaxKind.StringLiteral);
  const namesOf = (references: readonly Ast.FileReference[]): string[] => references.map(({ fileName }) => fileName);
  const pragmas = (pattern: RegExp): string[] =>
    mayHaveJsx(file.fileName) ? Array.from(file.text.matchAll(pattern), ([, value = ""]) => value) : [];
  const rare = {
    path: namesOf(file.referencedFiles),
    types: namesOf(file.typeReferenceDirectives),
    lib: namesOf(file.libReferenceDirectives),
    jsxImportSource: pragmas(/@jsxImportSource\s+([^\s*]+)/gi),
    jsxRuntime: pragmas(/@jsxRuntime\s+(\w+)/gi),
  };
  return {
    scope: scopeOf(file),
    specifiers: [...file.imports, ...augmented].map((node) => (node as Ast.StringLiteral).text),
    ...withoutEmptyLists(rare),
  };
}

export function withoutEmptyLists(lists: Readonly<Record<string, readonly string[]>>): Partial<Outline> {
  return Object.fromEntries(Object.entries(lists).filter(([, values]) => values.length > 0));
}

export function mayHaveJsx(path: string): boolean {
  return /\.(?:tsx|jsx|[cm]?js)$/.test(path);
}

function scopeOf(file: Ast.SourceFile): Outline["scope"] {
  if (file.fileName.endsWith(".json")) return "module";
  if (file.moduleAugmentations.length + file.ambientModuleNames.length > 0) return "global";
  // Any other indicator than a statement depends on the options.
  const indicator = file.externalModuleIndicator;
  const isModule = (typeof indicator === "object" && indicator.parent === file) || file.commonJsModuleIndicator;
  if (!file.isDeclarationFile) return isModule ? "module" : "script";
  const isUmd = (statement: Ast.Node): boolean => statement.kind === ast().SyntaxKind.NamespaceExportDeclaration;
  return isModule && !(file.text.includes("namespace") && file.statements.some(isUmd)) ? "module" : "global";
}
