import { within } from "../../../analyzer/ranges.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile } from "../file.js";
import type { Identifier, JSXIdentifier } from "../nodes.generated.js";
import type { Binding, Reference } from "./binding.js";
import { declare } from "./declare.js";
import { recordImplicitUses } from "./implicit-uses.js";
import { linkMergedBodies, resolve } from "./resolve.js";
import { roleOf, roleOfJsxName, type Use } from "./roles.js";
import type { Scope } from "./scope.js";
import { buildScopes, ScopeCursor } from "./scope-tree.js";
import { SEMANTIC_SLOT } from "./slot.js";

/** Everything that the semantic model knows, each list in source order. */
export interface SemanticTables {
  readonly scopes: readonly Scope[];
  readonly bindings: readonly Binding[];
  readonly references: readonly Reference[];
  readonly globals: ReadonlyMap<string, readonly Reference[]>;
}

export type Slotted = { [SEMANTIC_SLOT]?: Binding | Reference };
type PendingReference = { -readonly [Key in keyof Reference]: Reference[Key] };

/** Built from the file's lists of nodes, without another walk: scopes by range, then each identifier by its place. */
export const semanticTables = defineService(function scopes(file: JsFile): SemanticTables {
  const scopes = buildScopes(file);
  const bindings: Binding[] = [];
  const references: PendingReference[] = [];
  collectIdentifiers(file, scopes, bindings, references);
  collectJsxNames(file, scopes, references);
  if (file.nodes("Decorator").length + file.nodes("JSXIdentifier").length > 0) {
    references.sort((left, right) => left.start - right.start);
    liftParameterDecorators(file, references);
  }

  linkMergedBodies(scopes);
  const globals = resolveAll(references);
  for (const name of file.dialect.embedding?.declaredNames ?? []) globals.delete(name);
  recordImplicitUses(file, scopes);
  return { scopes, bindings, references, globals };
});

function collectIdentifiers(file: JsFile, scopes: Scope[], bindings: Binding[], references: PendingReference[]): void {
  const cursor = new ScopeCursor(scopes);
  const identifiers = file.nodes("Identifier");
  for (let index = 0; index < identifiers.length; index++) {
    const identifier = identifiers[index] as Identifier;
    const role = roleOf(identifier);
    if (role === undefined) continue;
    const scope = cursor.at(identifier.start);
    if (typeof role === "string") {
      const binding = declare(identifier, role, scope);
      if (binding.identifier === identifier) bindings.push(binding);
      (identifier as Slotted)[SEMANTIC_SLOT] = binding;
    } else {
      references.push(refer(identifier, role, scope));
    }
  }
}

function collectJsxNames(file: JsFile, scopes: Scope[], references: PendingReference[]): void {
  const cursor = new ScopeCursor(scopes);
  for (const name of file.nodes("JSXIdentifier")) {
    const use = roleOfJsxName(name);
    if (use) references.push(refer(name, use, cursor.at(name.start)));
  }
}

function refer(identifier: Identifier | JSXIdentifier, use: Use, scope: Scope): PendingReference {
  const reference: PendingReference = {
    identifier,
    start: identifier.start,
    end: identifier.end,
    scope,
    binding: undefined,
    meaning: use.meaning,
    isRead: use.isRead,
    isWrite: use.isWrite,
    isTypeOnly: use.isTypeOnly,
    isExport: use.isExport,
  };
  (identifier as Slotted)[SEMANTIC_SLOT] = reference;
  return reference;
}

/** A parameter's decorator is written inside the function but evaluated outside it. */
function liftParameterDecorators(file: JsFile, references: readonly PendingReference[]): void {
  for (const decorator of file.nodes("Decorator")) {
    const owner = decorator.parent.parent;
    for (const reference of within(references, decorator)) {
      if (reference.scope.kind === "function" && reference.scope.node === owner) {
        reference.scope = reference.scope.parent as Scope;
      }
    }
  }
}

function resolveAll(references: readonly PendingReference[]): Map<string, Reference[]> {
  const globals = new Map<string, Reference[]>();
  for (let index = 0; index < references.length; index++) {
    const reference = references[index] as PendingReference;
    const { name } = reference.identifier;
    const binding = resolve(name, reference.meaning, reference.scope, reference.start);
    reference.binding = binding;
    if (binding) (binding as { references: unknown }).references = append(binding.references, reference);
    else if (!globals.get(name)?.push(reference)) globals.set(name, [reference]);
  }
  return globals;
}

/** `push` would give the many short lists room for sixteen more. */
function append(list: readonly Reference[], reference: Reference): readonly Reference[] {
  if (list.length === 0) return [reference];
  if (list.length === 1) return [list[0] as Reference, reference];
  if (list.length === 2) return [list[0] as Reference, list[1] as Reference, reference];
  (list as Reference[]).push(reference);
  return list;
}
