import { type Edit, insertAfter, insertBefore } from "../../../analyzer/edits/edit.js";
import { contains, firstIndexFrom, overlaps } from "../../../analyzer/ranges.js";
import { defineService } from "../../../analyzer/service.js";
import type { Range } from "../../../analyzer/syntax.js";
import { governsNextLine } from "../../next-line-directive.js";
import type { JsFile } from "../file.js";
import type { ImportDeclaration, Node, Program } from "../nodes.generated.js";
import type { Binding } from "../semantic/binding.js";
import { type SemanticModel, semanticModel } from "../semantic/model.js";
import { resolve } from "../semantic/resolve.js";
import { scopeAt } from "../semantic/scope-tree.js";
import { commentsBefore } from "../tokens.js";
import { insertListItemAfter } from "./lists.js";
import { semicolonOf } from "./statements.js";
import { quote } from "./strings.js";

/**
 * Imports `name` from `source`, within an import of that module if one can take it. `name` is what stands in the
 * braces: `get`, `get as load` or `type Client`. It changes nothing when the file has that import already.
 *
 * The action is withheld when the name is taken, or hidden where the action writes it, and in a CommonJS file.
 */
export function addImport(file: JsFile, name: string, source: string): Edit {
  const model = file.get(semanticModel);
  const [, type, imported = name, local = imported] =
    /^\s*(type\s+(?!as\s))?(\S+)(?:\s+as\s+(\S+))?\s*$/.exec(name) ?? [];
  const namesake = model.moduleScope.bindings.get(local);
  const isPresent = model.imports.some(
    (each) =>
      each.binding === namesake && each.source === source && each.name === imported && (type || !each.isTypeOnly),
  );
  const isVisible = (edits: readonly Edit[], finding: Range): boolean => !isHidden(file, local, edits, finding);
  if (isPresent) return { start: 0, end: 0, text: "", isValidAmong: isVisible };

  const insertion = insertionOf(file, name, source);
  return {
    ...insertion,
    declares: { name: local, start: 0, end: file.text.length },
    isValidAmong: (edits, finding) =>
      file.dialect.sourceType === "module" &&
      (namesake ? isRemovedBy(edits, namesake) : !isUsedAsOtherGlobal(model, local, finding)) &&
      isVisible(edits, finding),
  };
}

function insertionOf(file: JsFile, name: string, source: string): Edit {
  const { imports, prologueEnd } = file.get(head);
  const host = imports.find((each) => each.source.value === source && each.importKind !== "type");
  const lastSpecifier = host?.specifiers.at(-1);
  if (lastSpecifier?.type === "ImportSpecifier") return insertListItemAfter(lastSpecifier, name);

  const statement = `import { ${name} } from ${quote(file, source)}${semicolonOf(file)}`;
  const previous = imports.at(-1) ?? prologueEnd;
  if (previous) return insertAfter(previous, `\n${file.lines.indentationAt(previous.start)}${statement}`);
  const [first] = (file.root as Program).body;
  return insertBefore(first ? withOwnDirectives(first) : file.root, `${statement}\n`);
}

const head = defineService(function head(file: JsFile): { imports: ImportDeclaration[]; prologueEnd?: Node } {
  const { body } = file.root as Program;
  return {
    imports: body.filter((node) => node.type === "ImportDeclaration"),
    prologueEnd: body.findLast((node) => "directive" in node && node.directive),
  };
});

/** The statement, or the first of the comments directly above it that govern its line. */
function withOwnDirectives(statement: Node): Range {
  const comments = commentsBefore(statement);
  const lastOther = comments.findLastIndex(({ value }) => !governsNextLine(value) && !LINE_SUPPRESSION.test(value));
  return comments[lastOther + 1] ?? statement;
}

const LINE_SUPPRESSION = /\b(?:biome|ecotone|prettier)-ignore(?!-)/;

/** An action that writes the name nowhere imports it for the code that it reports. */
function isHidden(file: JsFile, name: string, edits: readonly Edit[], finding: Range): boolean {
  const model = file.get(semanticModel);
  const isLocal = (binding: Binding | undefined): boolean => binding?.name === name && binding.scope.kind !== "module";
  const isHiddenAt = ({ start }: Range): boolean => isLocal(resolve(name, "any", scopeAt(model.scopes, start), start));
  const isHiddenWithin = (range: Range): boolean =>
    file.nodesIn(range, "Identifier").some((identifier) => isLocal(model.bindingOf(identifier)));

  const uses = edits.filter(({ text, isValidAmong }) => !isValidAmong && text.match(VARIABLE)?.includes(name));
  return uses.length > 0 ? uses.some((use) => isHiddenAt(use) || isHiddenWithin(use)) : isHiddenAt(finding);
}

/** A name that does not follow the dot of a member access. */
const VARIABLE = /(?<![\p{ID_Continue}$]|(?<!\.\.)\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

/** An action may move a name to another module, by removing its import and adding a new one. */
function isRemovedBy(edits: readonly Edit[], { declarations }: Binding): boolean {
  return declarations.every(({ identifier }) => edits.some((edit) => contains(edit, identifier)));
}

/** A finding about the global itself asks for the import that replaces it. Any other would capture its uses. */
function isUsedAsOtherGlobal(model: SemanticModel, name: string, finding: Range): boolean {
  const uses = model.globalReferences(name);
  const closest = uses[firstIndexFrom(uses, finding.end) - 1];
  return uses.length > 0 && !(closest && overlaps(closest, finding));
}
