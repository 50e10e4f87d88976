import { groupBy } from "../../../analyzer/grouping.js";
import type { AnyFunction } from "../functions.js";
import type { Binding, Meaning } from "./binding.js";
import type { Scope } from "./scope.js";

/** The binding that `name` has at `offset` in `from`. */
export function resolve(name: string, meaning: Meaning | "any", from: Scope, offset: number): Binding | undefined {
  for (let scope: Scope | undefined = from; scope !== undefined; scope = scope.parent) {
    const binding = scope.find(name) ?? (scope.mergedBodies && fromMergedBodies(name, scope, scope.mergedBodies));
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

/** Lets the bodies of a namespace or enum that is declared in several parts find each other. */
export function linkMergedBodies(scopes: readonly Scope[]): void {
  const bodies = scopes.filter(({ kind }) => kind === "namespace" || kind === "enum");
  const byOwner = groupBy(bodies, ({ node, parent }) =>
    "id" in node && node.id?.type === "Identifier" ? parent?.find(node.id.name) : undefined,
  );
  for (const [owner, merged] of byOwner) {
    if (owner && merged.length > 1) for (const body of merged) body.mergedBodies = merged;
  }
}

function fromMergedBodies(name: string, { kind }: Scope, bodies: readonly Scope[]): Binding | undefined {
  for (const body of bodies) {
    const member = body.kind === kind ? body.find(name) : undefined;
    if (member && (kind === "enum" || member.isExported)) return member;
  }
  return undefined;
}
