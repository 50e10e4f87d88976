import { type Binding, boundNames, type NodeOf, type SemanticModel } from "ecotone/js";

export function declaredBindings(declaration: NodeOf<"VariableDeclaration">, model: SemanticModel): Binding[] {
  return boundNames(declaration).flatMap((identifier) => model.bindingOf(identifier) ?? []);
}

/** Whether every variable gets its value at the declaration, as `const` demands. */
export function isInitialized(declaration: NodeOf<"VariableDeclaration">): boolean {
  return isLoopVariable(declaration) || declaration.declarations.every(({ init }) => init !== null);
}

export function isLoopVariable(declaration: NodeOf<"VariableDeclaration">): boolean {
  const { parent } = declaration;
  return (parent.type === "ForInStatement" || parent.type === "ForOfStatement") && parent.left === declaration;
}
