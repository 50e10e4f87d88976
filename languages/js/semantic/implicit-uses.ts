import type { JsFile } from "../file.js";
import { jsxFactories } from "../jsx-factories.js";
import type { JSXOpeningElement, JSXOpeningFragment } from "../nodes.generated.js";
import type { Binding } from "./binding.js";
import { resolve } from "./resolve.js";
import type { Scope } from "./scope.js";
import { ScopeCursor } from "./scope-tree.js";

type Mutable = { -readonly [Key in keyof Binding]: Binding[Key] };

/** Marks the bindings that are used without being named in the script. */
export function recordImplicitUses(file: JsFile, scopes: readonly Scope[]): void {
  recordJsxFactories(file, scopes);
  const { embedding } = file.dialect;
  if (!embedding) return;
  for (const binding of scopes[0]?.bindings.values() ?? []) {
    (binding as Mutable).isUsedByMarkup = embedding.readNames.has(binding.name);
    (binding as Mutable).isWrittenByMarkup = embedding.writtenNames.has(binding.name);
  }
}

function recordJsxFactories(file: JsFile, scopes: readonly Scope[]): void {
  const tags = file.nodes("JSXOpeningElement", "JSXOpeningFragment");
  if (tags.length === 0) return;
  const { factory, fragment } = file.get(jsxFactories);
  const cursor = new ScopeCursor(scopes);
  for (const tag of tags) {
    const names = tag.type === "JSXOpeningFragment" && fragment !== factory ? [factory, fragment] : [factory];
    for (const name of names) {
      const binding = name && resolve(name, "value", cursor.at(tag.start), tag.start);
      if (binding) addUse(binding, tag);
    }
  }
}

function addUse(binding: Mutable, tag: JSXOpeningElement | JSXOpeningFragment): void {
  if (binding.implicitJsxReferences.length === 0) binding.implicitJsxReferences = [tag];
  else (binding.implicitJsxReferences as (typeof tag)[]).push(tag);
}
