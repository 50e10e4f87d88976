import { contains } from "ecotone";
import {
  ancestors,
  compilerOptions,
  type ImportDeclarationSpecifier,
  type JsFile,
  type Node,
  type Reference,
  type SemanticModel,
} from "ecotone/js";
import { isClassicReactImport } from "../../shared/classic-jsx.js";

export function isOnlyUsedAsType({ local }: ImportDeclarationSpecifier, file: JsFile, model: SemanticModel): boolean {
  const binding = model.bindingOf(local);
  if (!binding || binding.references.length === 0 || !binding.references.every(isErased)) return false;
  if (binding.isUsedImplicitly || isClassicReactImport(binding, file)) return false;
  const emitsMetadata = file.nodes("Decorator").length > 0 && file.get(compilerOptions).emitDecoratorMetadata;
  return !emitsMetadata || !binding.references.some(isInDecoratedSignature);
}

/** Computed keys and `declare class … extends` are erased too, but Biome counts them as values. */
function isErased({ isTypeOnly, meaning, identifier }: Reference): boolean {
  if (!isTypeOnly || meaning !== "value") return isTypeOnly;
  return identifier.parent.type === "TSTypeQuery" || identifier.parent.type === "TSQualifiedName";
}

function isInDecoratedSignature(reference: Reference): boolean {
  for (const node of ancestors(reference.identifier)) {
    if (node.type === "BlockStatement") return false;
    if (node.type === "PropertyDefinition" || node.type === "AccessorProperty") {
      return isDecorated(node) && node.typeAnnotation != null && contains(node.typeAnnotation, reference);
    }
    if (node.type === "MethodDefinition") {
      const owner = node.kind === "constructor" ? node.parent.parent : node;
      return isDecorated(owner) || node.value.params.some(isDecorated);
    }
  }
  return false;
}

function isDecorated(node: Node): boolean {
  return "decorators" in node && (node.decorators?.length ?? 0) > 0;
}
