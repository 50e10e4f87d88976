import type { Range } from "../../../analyzer/syntax.js";
import type { Node } from "../nodes.generated.js";
import type { Binding } from "./binding.js";

/** What opens a scope. */
export type ScopeKind =
  | "module"
  | "function"
  /** Holds only the name of a function expression. */
  | "functionName"
  /** A block, a `for` with its own variables, or the cases of a `switch`. */
  | "block"
  | "catch"
  | "class"
  /** A static block, or a field's initializer: code that runs like a method. */
  | "initializer"
  | "namespace"
  | "enum"
  /** The type parameters, and parameters, of a type or a signature. */
  | "type";

/** Most scopes declare a name or two, and searching those is cheaper than making a map. */
const MAX_SEARCHED = 6;

/** A region in which names are declared. Its range is the text that can see them. */
export class Scope implements Range {
  readonly kind: ScopeKind;
  /** The node that opens it. A function's parameters and body share the function's scope. */
  readonly node: Node;
  readonly start: number;
  readonly end: number;
  readonly parent: Scope | undefined = undefined;
  /** @internal All the bodies of the namespace or enum, when it is declared in several parts. */
  mergedBodies: readonly Scope[] | undefined = undefined;
  #last: Binding | undefined = undefined;
  #count = 0;
  #byName: Map<string, Binding> | undefined = undefined;

  /** @internal */
  constructor(kind: ScopeKind, node: Node, start: number, end: number) {
    this.kind = kind;
    this.node = node;
    this.start = start;
    this.end = end;
  }

  /** The names declared here, hoisted ones included. */
  get bindings(): ReadonlyMap<string, Binding> {
    if (this.#byName) return this.#byName;
    const lastFirst: Binding[] = [];
    for (let each = this.#last; each; each = each.previousInScope) lastFirst.push(each);
    this.#byName = new Map(lastFirst.reverse().map((binding) => [binding.name, binding]));
    return this.#byName;
  }

  /** The closest scope, from this one outwards, that receives `var` declarations. */
  get variableScope(): Scope {
    let scope: Scope = this;
    while (scope.parent && !HOLDS_VARIABLES.has(scope.kind)) scope = scope.parent;
    return scope;
  }

  /** @internal */
  find(name: string): Binding | undefined {
    if (this.#count > MAX_SEARCHED) return this.bindings.get(name);
    let binding = this.#last;
    while (binding !== undefined && binding.name !== name) binding = binding.previousInScope;
    return binding;
  }

  /** @internal */
  add(binding: Binding): void {
    binding.previousInScope = this.#last;
    this.#last = binding;
    this.#count++;
    this.#byName?.set(binding.name, binding);
  }
}

const HOLDS_VARIABLES: ReadonlySet<ScopeKind> = new Set(["function", "initializer", "namespace"]);
