import type { Range } from "../../../analyzer/syntax.js";
import type { Node } from "../nodes.generated.js";
import type { Binding } from "./binding.js";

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

const NO_BINDINGS: ReadonlyMap<string, Binding> = new Map();

/** A region in which names are declared. Its range is the text that can see them. */
export class Scope implements Range {
  readonly kind: ScopeKind;
  /** The node that opens it. A function's parameters and body share the function's scope. */
  readonly node: Node;
  readonly start: number;
  readonly end: number;
  readonly parent: Scope | undefined = undefined;
  /** The names declared here, hoisted ones included. */
  readonly bindings: ReadonlyMap<string, Binding> = NO_BINDINGS;

  /** @internal */
  constructor(kind: ScopeKind, node: Node, start: number, end: number) {
    this.kind = kind;
    this.node = node;
    this.start = start;
    this.end = end;
  }

  /** The closest scope, from this one outwards, that receives `var` declarations. */
  get variableScope(): Scope {
    let scope: Scope = this;
    while (scope.parent && !HOLDS_VARIABLES.has(scope.kind)) scope = scope.parent;
    return scope;
  }

  /** @internal */
  add(binding: Binding): void {
    if (this.bindings === NO_BINDINGS) (this as { bindings: unknown }).bindings = new Map();
    (this.bindings as Map<string, Binding>).set(binding.name, binding);
  }
}

const HOLDS_VARIABLES: ReadonlySet<ScopeKind> = new Set(["function", "initializer", "namespace"]);
