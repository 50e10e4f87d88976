import { type Binding, dottedName, isComponentName, moduleExportName, type Node, type SemanticModel } from "ecotone/js";
import { definitionOf, isComponentExpression } from "../../shared/component-definitions.js";

/** Something that the module defines or imports, and exports at run time. */
export interface ExportedValue {
  readonly at: Node;
  readonly name: string;
  readonly isComponent: boolean;
  /** The expression, when it stands in the export itself. */
  readonly value?: Node;
}

/** What a statement exports, without types and re-exports. */
export function exportedValues(statement: Node, model: SemanticModel): ExportedValue[] {
  if (statement.type === "ExportDefaultDeclaration") {
    const { declaration: value } = statement;
    if (/Declaration$|^TSDeclareFunction$/.test(value.type)) return declaredBy(value);
    const isComponent =
      value.type === "Identifier" ? holdsComponent(model.bindingOf(value)) : isComponentExpression(value);
    return [{ at: value, name: dottedName(value) ?? "default", isComponent, value }];
  }
  if (statement.type !== "ExportNamedDeclaration" || statement.source || statement.exportKind === "type") return [];
  if (statement.declaration) return declaredBy(statement.declaration);
  return statement.specifiers.flatMap(({ local, exported, exportKind }) => {
    const binding = model.bindingOf(local);
    if (exportKind === "type" || binding?.means("value") === false) return [];
    const name = moduleExportName(exported);
    return {
      at: exported,
      name,
      isComponent: (name === "default" || isComponentName(name)) && holdsComponent(binding),
    };
  });
}

function declaredBy(declaration: Node): ExportedValue[] {
  switch (declaration.type) {
    case "VariableDeclaration":
      return declaration.declarations.map((declarator) => ({
        at: declarator.id,
        name: dottedName(declarator.id) ?? "",
        isComponent: declaresComponent(declarator),
        value: declarator.init ?? undefined,
      }));
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration": {
      const { id } = declaration;
      return id ? [{ at: id, name: id.name, isComponent: declaresComponent(declaration) }] : [];
    }
    default:
      return [];
  }
}

function holdsComponent(binding: Binding | undefined): boolean {
  return binding?.declarations.some(({ node }) => declaresComponent(node)) ?? false;
}

function declaresComponent(node: Node): boolean {
  const value = node.type === "VariableDeclarator" ? node.init : node;
  return value !== null && definitionOf(value) !== undefined;
}
