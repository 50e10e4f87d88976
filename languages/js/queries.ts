import visitorKeys from "oxc-parser/src-js/generated/visit/keys";
import { groupBy } from "../../analyzer/grouping.js";
import type { Query } from "../../analyzer/query.js";
import { defineService } from "../../analyzer/service.js";
import type { Comment } from "../../analyzer/syntax.js";
import { assertNodeTypes } from "../node-types.js";
import type { MethodCall } from "./calls.js";
import type { JsFile, NodeOf, NodeType } from "./file.js";
import { type ModuleSpecifier, moduleSpecifiers } from "./module-specifiers.js";
import { memberName } from "./names.js";
import type { Node } from "./nodes.generated.js";
import type { Binding, DeclarationKind } from "./semantic/binding.js";
import { type SemanticModel, semanticModel } from "./semantic/model.js";

/** The parser knows some types that it makes only under options that are off here. */
const NODE_TYPES = [...Object.keys(visitorKeys), "Hashbang"].filter((type) => !/Parenthesized|V8/.test(type));

/** What `semantic` and the queries built on it add to the context. */
export interface WithModel {
  readonly model: SemanticModel;
}

/** Runs a rule on every node of the given types. */
export function ast<Type extends NodeType>(...types: [Type, ...Type[]]): Query<NodeOf<Type>, JsFile> {
  return { language: "js", select: selectorOf(types) };
}

/** Like `ast`, and adds `model`: the file's scopes, bindings and references. */
export function semantic<Type extends NodeType>(...types: [Type, ...Type[]]): Query<NodeOf<Type>, JsFile, WithModel> {
  return selecting(selectorOf(types));
}

/** A query of your own: runs a rule on whatever `select` finds in a file, and adds `model`. */
export function selecting<Item>(select: (file: JsFile) => readonly Item[]): Query<Item, JsFile, WithModel> {
  return { language: "js", select, provide: provideModel };
}

export function provideModel(file: JsFile): WithModel {
  return { model: file.get(semanticModel) };
}

/** One type after another: findings are sorted anyway, so merging the lists would be wasted. */
export function selectorOf<Type extends NodeType>(types: readonly Type[]): (file: JsFile) => readonly NodeOf<Type>[] {
  assertNodeTypes("js", types, NODE_TYPES);
  return (file) => gather(file.syntax.nodesByType, types) as readonly NodeOf<Type>[];
}

const NOTHING: readonly never[] = [];

export function gather<Key, Item>(index: ReadonlyMap<Key, readonly Item[]>, keys: readonly Key[]): readonly Item[] {
  let found: readonly Item[] = NOTHING;
  for (const key of keys) {
    const items = index.get(key);
    if (items !== undefined) found = found === NOTHING ? items : found.concat(items);
  }
  return found;
}

const callsByMethod = defineService(function callsByMethod(file: JsFile) {
  const calls = file
    .nodes("CallExpression")
    .filter((call): call is MethodCall => call.callee.type === "MemberExpression");
  return groupBy(calls, (call) => memberName(call.callee));
});

/** Runs a rule on every call of a method with one of these names, whatever the receiver. Adds `model`. */
export function methodCall(...names: [string, ...string[]]): Query<MethodCall, JsFile, WithModel> {
  return selecting((file) => gather(file.get(callsByMethod), names));
}

const usesByGlobal = defineService(function usesByGlobal(file: JsFile) {
  const uses = new Map<string, Node[]>();
  const add = (name: string, node: Node): void => {
    if (!uses.get(name)?.push(node)) uses.set(name, [node]);
    if (name !== "globalThis" && name !== "window") return;
    const member = node.parent?.type === "MemberExpression" && node.parent.object === node ? node.parent : undefined;
    const next = memberName(member);
    if (member && next !== undefined) add(next, member);
  };
  for (const [name, references] of file.get(semanticModel).globals) {
    for (const { identifier, isTypeOnly } of references)
      if (!isTypeOnly && identifier.type === "Identifier") add(name, identifier);
  }
  return uses;
});

/** Runs a rule on every use as a value of these globals: `isNaN`, `window.isNaN`, `globalThis.isNaN`. Adds `model`. */
export function globalUse(
  ...names: [string, ...string[]]
): Query<NodeOf<"Identifier" | "MemberExpression">, JsFile, WithModel> {
  return selecting((file) => gather(file.get(usesByGlobal), names) as NodeOf<"Identifier" | "MemberExpression">[]);
}

const bindingsByKind = defineService(function bindingsByKind(file: JsFile) {
  return groupBy(file.get(semanticModel).bindings, (each) => each.kind);
});

/** Runs a rule on every binding whose first declaration is of these kinds, or on all of them. Adds `model`. */
export function binding(...kinds: DeclarationKind[]): Query<Binding, JsFile, WithModel> {
  return selecting((file) =>
    kinds.length === 0 ? file.get(semanticModel).bindings : gather(file.get(bindingsByKind), kinds),
  );
}

/** Runs a rule on every string that names a module, in imports, exports and `require` calls. Adds `model`. */
export function moduleSpecifier(): Query<ModuleSpecifier, JsFile, WithModel> {
  return selecting((file) => file.get(moduleSpecifiers));
}

/** Runs a rule on every comment. */
export function comment(): Query<Comment, JsFile> {
  return { language: "js", select: (file) => file.comments };
}
