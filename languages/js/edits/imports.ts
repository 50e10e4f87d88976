import { type Edit, remove } from "../../../analyzer/edits/edit.js";
import { between, span } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf } from "../file.js";
import type { ImportDeclaration, ImportDeclarationSpecifier } from "../nodes.generated.js";
import { findToken, tokenAfter } from "../tokens.js";
import { removeListItems } from "./lists.js";
import { removeStatement } from "./statements.js";

/** Removes specifiers of one import, with the braces if they become empty and the whole import if nothing is left. */
export function removeImportSpecifiers(specifiers: readonly ImportDeclarationSpecifier[]): Edit[] {
  const declaration = specifiers[0]?.parent;
  if (!declaration) return [];
  const kept = declaration.specifiers.filter((specifier) => !specifiers.includes(specifier));
  const braces = bracesOf(declaration);
  if (kept.length === 0) return [removeStatement(declaration)];
  if (braces && kept.every(({ type }) => type === "ImportDefaultSpecifier")) {
    return [remove(span(tokenAfter(kept[0] as ImportDeclarationSpecifier) ?? braces, braces))];
  }
  return removeListItems(specifiers);
}

/** The range from `{` to `}` of an import's named specifiers. */
export function bracesOf(declaration: ImportDeclaration): Range | undefined {
  const file = fileOf(declaration);
  const firstNamed = declaration.specifiers.find(({ type }) => type === "ImportSpecifier");
  const open = findToken(file, { start: declaration.start, end: (firstNamed ?? declaration.source).start }, "{");
  const close =
    open &&
    findToken(file, between(firstNamed ? (declaration.specifiers.at(-1) ?? open) : open, declaration.source), "}");
  return open && close && span(open, close);
}
