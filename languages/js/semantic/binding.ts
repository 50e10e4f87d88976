import type { Identifier, JSXIdentifier, JSXOpeningElement, JSXOpeningFragment, Node } from "../nodes.generated.js";
import type { Scope } from "./scope.js";

/** TypeScript keeps three sets of names apart. One declaration may be in several, as a class is. */
export type Meaning = "value" | "type" | "namespace";

/** The form in which a name is declared. */
export type DeclarationKind =
  | "var"
  | "let"
  | "const"
  | "using"
  | "function"
  | "class"
  | "parameter"
  | "catchParameter"
  | "import"
  | "typeAlias"
  | "interface"
  | "typeParameter"
  | "enum"
  | "enumMember"
  | "namespace";

/** One place where a name is declared. */
export interface Declaration {
  readonly kind: DeclarationKind;
  readonly identifier: Identifier;
  /** The declarator, import specifier, function, class and so on. For a parameter, its function or signature. */
  readonly node: Node;
  readonly meanings: readonly Meaning[];
}

/** One use of a name. A declaration is not one, even with an initializer. */
export interface Reference {
  readonly identifier: Identifier | JSXIdentifier;
  /** The identifier's range. */
  readonly start: number;
  readonly end: number;
  /** The scope in which it stands. */
  readonly scope: Scope;
  /** `undefined` for a global. */
  readonly binding: Binding | undefined;
  /** What the name must mean here. An export takes `any` of them. */
  readonly meaning: Meaning | "any";
  readonly isRead: boolean;
  readonly isWrite: boolean;
  /** Whether compiling erases it: in a type, after a type's `typeof`, or in `export type`. */
  readonly isTypeOnly: boolean;
  /** `export { name }`, `export default name` or `export = name`. */
  readonly isExport: boolean;
}

const NO_ELEMENTS: readonly never[] = [];

/** A name in a scope. Overloads, merged declarations, and a type and value of one name all share a binding. */
export class Binding {
  readonly name: string;
  readonly scope: Scope;
  /** The first declaration's kind. */
  readonly kind: DeclarationKind;
  /** The first declaration's identifier. */
  readonly identifier: Identifier;
  /** The first declaration's node. */
  readonly node: Node;
  /** In source order. */
  readonly declarations: readonly Declaration[];
  /** In source order. */
  readonly references: readonly Reference[] = NO_ELEMENTS;
  /** The JSX that uses it without naming it, because it is the JSX factory or fragment. */
  readonly implicitJsxReferences: readonly (JSXOpeningElement | JSXOpeningFragment)[] = NO_ELEMENTS;
  /** Whether the markup around an embedded script may read it. */
  readonly isUsedByMarkup: boolean = false;
  /** Whether the markup around an embedded script may assign it. */
  readonly isWrittenByMarkup: boolean = false;
  /** @internal */
  previousInScope: Binding | undefined = undefined;

  /** @internal */
  constructor(scope: Scope, first: Declaration) {
    this.name = first.identifier.name;
    this.scope = scope;
    this.kind = first.kind;
    this.identifier = first.identifier;
    this.node = first.node;
    this.declarations = [first];
  }

  get reads(): readonly Reference[] {
    return this.references.filter((reference) => reference.isRead);
  }

  /** Assignments after the declaration. */
  get writes(): readonly Reference[] {
    return this.references.filter((reference) => reference.isWrite);
  }

  get isReassigned(): boolean {
    return this.isWrittenByMarkup || this.references.some((reference) => reference.isWrite);
  }

  /** Whether anything uses it without a reference: JSX as its factory, or the markup around the script. */
  get isUsedImplicitly(): boolean {
    return this.isUsedByMarkup || this.implicitJsxReferences.length > 0;
  }

  /** Whether its module or namespace exports it, at the declaration or elsewhere. */
  get isExported(): boolean {
    return this.declarations.some(isExportedInPlace) || this.references.some((reference) => reference.isExport);
  }

  /** Whether one of its declarations has this meaning. */
  means(meaning: Meaning): boolean {
    const { declarations } = this;
    for (let index = 0; index < declarations.length; index++) {
      const { meanings } = declarations[index] as Declaration;
      if (meanings[0] === meaning || meanings.includes(meaning)) return true;
    }
    return false;
  }
}

/** Whether the declaration stands directly after `export`. */
export function isExportedInPlace({ kind, node }: Declaration): boolean {
  if (kind === "parameter" || node.type === "FunctionExpression" || node.type === "ClassExpression") return false;
  const holder = node.type === "VariableDeclarator" ? node.parent.parent : node.parent;
  return holder?.type === "ExportNamedDeclaration" || holder?.type === "ExportDefaultDeclaration";
}
