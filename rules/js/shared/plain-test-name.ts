import type { Identifier, SemanticModel } from "ecotone/js";

/** `it` for `fit` or `xit`, unless that name does not mean the framework's function here. */
export function plainTestName(marked: Identifier, model: SemanticModel): string | undefined {
  const plain = marked.name.slice(1);
  const binding = model.lookup(plain, marked);
  // An imported `fit` does not mean that `it` is imported too.
  return (binding ? binding.kind === "import" : model.isGlobal(marked)) ? plain : undefined;
}
