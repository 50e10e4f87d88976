import type { Range } from "ecotone";
import type { ModuleSpecifier, Node } from "ecotone/js";

/** Where a finding about a specifier goes: on the whole of `import()` and `require()`, and otherwise on the string. */
export function placeOf(specifier: ModuleSpecifier): Range {
  const { owner } = specifier;
  return owner.type === "ImportExpression" || owner.type === "CallExpression" ? owner : specifier;
}

/** Whether an import or export has specifiers, each of them marked `type`. */
export function namesOnlyTypes(node: Node): boolean {
  if (node.type === "ExportNamedDeclaration")
    return node.specifiers.length > 0 && node.specifiers.every(({ exportKind }) => exportKind === "type");
  if (node.type !== "ImportDeclaration" || node.specifiers.length === 0) return false;
  return node.specifiers.every((each) => each.type === "ImportSpecifier" && each.importKind === "type");
}
