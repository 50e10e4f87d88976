import {
  type Binding,
  compilerOptions,
  type ImportDeclarationSpecifier,
  type JsFile,
  type Reference,
  type SemanticModel,
} from "ecotone/js";
import { isClassicReactImport } from "../../shared/classic-jsx.js";
import { isInDecoratedSignature } from "../../shared/decorator-metadata.js";

export function isOnlyUsedAsType({ local }: ImportDeclarationSpecifier, file: JsFile, model: SemanticModel): boolean {
  const binding = model.bindingOf(local);
  if (!binding || binding.references.length === 0 || !binding.references.every(isErased)) return false;
  if (binding.isUsedImplicitly || isClassicReactImport(binding, file)) return false;
  const emitsMetadata = file.nodes("Decorator").length > 0 && file.get(compilerOptions).emitDecoratorMetadata;
  return !emitsMetadata || !isSeenByDecorator(binding);
}

export function isSeenByDecorator(binding: Binding | undefined): boolean {
  return binding?.references.some(({ identifier }) => isInDecoratedSignature(identifier)) === true;
}

/** Computed keys and `declare class … extends` are erased too, but Biome counts them as values. */
function isErased({ isTypeOnly, meaning, identifier }: Reference): boolean {
  if (!isTypeOnly || meaning !== "value") return isTypeOnly;
  return identifier.parent.type === "TSTypeQuery" || identifier.parent.type === "TSQualifiedName";
}
