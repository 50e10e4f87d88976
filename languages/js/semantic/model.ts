import { contains, within } from "../../../analyzer/ranges.js";
import { defineService } from "../../../analyzer/service.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf, type JsFile } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { Binding, type Declaration, type Meaning, type Reference } from "./binding.js";
import { type Export, exportsOf, type Import, importsOf } from "./module-record.js";
import { resolve } from "./resolve.js";
import type { Scope } from "./scope.js";
import { SEMANTIC_SLOT } from "./slot.js";
import { type SemanticTables, type Slotted, semanticTables } from "./tables.js";

const NO_REFERENCES: readonly Reference[] = [];

/** A file's scopes, bindings and references. They are worked out when the first question is asked. */
export class SemanticModel {
  readonly #file: JsFile;
  #builtTables: SemanticTables | undefined;
  #scopesByNode: Map<Node, Scope> | undefined;
  #imports: readonly Import[] | undefined;
  #exports: readonly Export[] | undefined;

  /** @internal */
  constructor(file: JsFile) {
    this.#file = file;
  }

  get #tables(): SemanticTables {
    this.#builtTables ??= this.#file.get(semanticTables);
    return this.#builtTables;
  }

  /** Every scope, outer before inner, in source order. */
  get scopes(): readonly Scope[] {
    return this.#tables.scopes;
  }

  /** The file's outermost scope. */
  get moduleScope(): Scope {
    return this.scopes[0] as Scope;
  }

  /** Every binding, in source order. */
  get bindings(): readonly Binding[] {
    return this.#tables.bindings;
  }

  /** Every reference, in source order. */
  get references(): readonly Reference[] {
    return this.#tables.references;
  }

  /** The references that nothing in the file declares, by name. A function's own `arguments` is among them. */
  get globals(): ReadonlyMap<string, readonly Reference[]> {
    return this.#tables.globals;
  }

  /** Each name that the file imports. */
  get imports(): readonly Import[] {
    this.#imports ??= importsOf(this.#file, this);
    return this.#imports;
  }

  /** Each name that the file exports, re-exports included. */
  get exports(): readonly Export[] {
    this.#exports ??= exportsOf(this.#file, this);
    return this.#exports;
  }

  /** The binding that an identifier declares or refers to. `undefined` for a global, and for any other node. */
  bindingOf(node: Node): Binding | undefined {
    const entry = this.#entryOf(node);
    return entry instanceof Binding ? entry : entry?.binding;
  }

  /** The declaration that an identifier makes. */
  declarationOf(node: Node): Declaration | undefined {
    const entry = this.#entryOf(node);
    return entry instanceof Binding ? entry.declarations.find(({ identifier }) => identifier === node) : undefined;
  }

  /** The reference that an identifier is. */
  referenceOf(node: Node): Reference | undefined {
    const entry = this.#entryOf(node);
    return entry instanceof Binding ? undefined : entry;
  }

  /** Whether `node` is a reference to a name that the file does not declare. */
  isGlobal(node: Node): boolean {
    const reference = this.referenceOf(node);
    return reference !== undefined && reference.binding === undefined;
  }

  /** The references to the global `name`. */
  globalReferences(name: string): readonly Reference[] {
    return this.globals.get(name) ?? NO_REFERENCES;
  }

  /** The references within `range`. */
  referencesIn(range: Range): Reference[] {
    return within(this.references, range);
  }

  /** The references within a function to bindings that are declared outside it. */
  capturesOf(fn: Node): (Reference & { readonly binding: Binding })[] {
    return this.referencesIn(fn).filter(
      (reference): reference is Reference & { binding: Binding } =>
        reference.binding !== undefined && !contains(fn, reference.binding.scope),
    );
  }

  /** The scope in which `node` stands. For a function, that is the one around it. */
  scopeOf(node: Node): Scope {
    for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
      let scope = this.scopeOpenedBy(ancestor);
      for (; scope?.node === ancestor; scope = scope.parent) if (contains(scope, node)) return scope;
    }
    return this.moduleScope;
  }

  /** The scope of a function, block, class or the like. A function's body has none of its own. */
  scopeOpenedBy(node: Node): Scope | undefined {
    this.#scopesByNode ??= new Map(this.scopes.map((scope) => [scope.node, scope]));
    return this.#scopesByNode.get(node);
  }

  /** What `name` would refer to if it stood where `at` does. */
  lookup(name: string, at: Node, meaning: Meaning | "any" = "value"): Binding | undefined {
    return resolve(name, meaning, this.scopeOf(at), at.start);
  }

  #entryOf(node: Node): Binding | Reference | undefined {
    return this.#tables && (node as Slotted)[SEMANTIC_SLOT];
  }
}

/** The `model` of the `semantic` query, for services and other queries. */
export const semanticModel = defineService(function semanticModel(file: JsFile): SemanticModel {
  return new SemanticModel(file);
});

export function modelOf(node: Node): SemanticModel {
  return fileOf(node).get(semanticModel);
}
