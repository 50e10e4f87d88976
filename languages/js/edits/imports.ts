import { type Edit, insertAfter, insertBefore, remove } from "../../../analyzer/fixes/edit.js";
import { between, span } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import { fileOf, type JsFile } from "../file.js";
import type { ImportDeclaration, ImportDeclarationSpecifier, Program } from "../nodes.generated.js";
import { findToken, tokenAfter } from "../tokens.js";
import { insertListItemAfter, removeListItems } from "./lists.js";
import { removeStatement, semicolonOf } from "./statements.js";
import { quote } from "./strings.js";

/** Imports `name` from `source`, within an import of that module if one can take it. */
export function addImport(file: JsFile, name: string, source: string): Edit {
  const { body } = file.root as Program;
  const imports = body.filter((node) => node.type === "ImportDeclaration");
  const host = imports.find((each) => each.source.value === source && each.importKind !== "type");
  const lastSpecifier = host?.specifiers.at(-1);
  if (lastSpecifier?.type === "ImportSpecifier") return insertListItemAfter(lastSpecifier, name);

  const statement = `import { ${name} } from ${quote(file, source)}${semicolonOf(file)}`;
  const previous = imports.at(-1) ?? body.findLast((node) => "directive" in node && node.directive);
  if (previous) return insertAfter(previous, `\n${file.lines.indentationAt(previous.start)}${statement}`);
  return insertBefore(body[0] ?? file.root, `${statement}\n`);
}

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
