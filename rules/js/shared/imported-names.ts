import { type ImportDeclaration, importedName, type Node } from "ecotone/js";

/** The exports that an import asks for by name. A namespace import asks for none. */
export function namesImportedBy({ specifiers }: ImportDeclaration): { name: string; at: Node }[] {
  return specifiers.map((at) => ({ name: importedName(at), at })).filter(({ name }) => name !== "*");
}
