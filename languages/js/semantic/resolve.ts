import type { AnyFunction } from "../functions.js";
import type { Node } from "../nodes.generated.js";
import type { Binding, Meaning } from "./binding.js";
import type { Scope } from "./scope.js";

/** The binding that `name` has at `offset` in `from`. */
export function resolve(name: string, meaning: Meaning | "any", from: Scope, offset: number): Binding | undefined {
  for (let scope: Scope | undefined = from; scope !== undefined; scope = scope.parent) {
    const binding = scope.bindings.get(name) ?? fromMergedBodies(name, scope);
    if (binding === undefined || (meaning !== "any" && !binding.means(meaning))) continue;
    if (scope.kind !== "function" || !isHiddenFromSignature(binding, offset)) return binding;
  }
  return undefined;
}

/** Default values and annotations cannot see what the function's body declares. */
function isHiddenFromSignature(binding: Binding, offset: number): boolean {
  if (binding.kind === "parameter" || binding.kind === "typeParameter") return false;
  return offset < ((binding.scope.node as AnyFunction).body?.start ?? 0);
}

const bodies = new WeakMap<Node, Scope>();

/** Lets the bodies of a namespace or enum that is declared in several parts find each other. */
export function registerBody(scope: Scope): void {
  bodies.set(scope.node, scope);
}

function fromMergedBodies(name: string, scope: Scope): Binding | undefined {
  if (scope.kind !== "namespace" && scope.kind !== "enum") return undefined;
  const { node } = scope;
  if (!("id" in node) || node.id?.type !== "Identifier") return undefined;
  for (const declaration of scope.parent?.bindings.get(node.id.name)?.declarations ?? []) {
    const body = bodies.get(declaration.node);
    const member = body?.kind === scope.kind ? body.bindings.get(name) : undefined;
    if (member && (scope.kind === "enum" || member.isExported)) return member;
  }
  return undefined;
}
