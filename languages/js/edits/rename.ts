import { type Edit, replace } from "../../../analyzer/edits/edit.js";
import { contains } from "../../../analyzer/ranges.js";
import { fileOf } from "../file.js";
import type { Identifier, JSXIdentifier, Node } from "../nodes.generated.js";
import { type Binding, isExportedInPlace, type Meaning } from "../semantic/binding.js";
import { modelOf } from "../semantic/model.js";
import { ancestors, closest } from "../tree.js";

const RESERVED =
  /^(?:arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/**
 * Renames a binding wherever it is named, keeping the property, imported and exported names that shorthands stand for.
 * With `meaning`, a type and a value of one name are told apart.
 * `undefined` when that cannot be done without changing what some name refers to, or what the module exports.
 */
export function rename(binding: Binding, name: string, meaning?: Meaning): Edit[] | undefined {
  if (RESERVED.test(name)) return undefined;
  const declarations = binding.declarations.filter(({ meanings }) => !meaning || meanings.includes(meaning));
  const isPartial = declarations.length < binding.declarations.length;
  if (isPartial && binding.references.some((reference) => reference.meaning === "any")) return undefined;
  if (binding.isUsedImplicitly || declarations.some(isNamedExport) || collides(binding, name)) return undefined;

  const references = binding.references.filter(
    (reference) => !isPartial || declarations.some(({ meanings }) => meanings.includes(reference.meaning as Meaning)),
  );
  const identifiers = [...declarations, ...references].map(({ identifier }) => identifier);
  const becomesDomElement =
    /^[a-z]/.test(name) && identifiers.some(({ parent }) => parent.type === "JSXOpeningElement");
  if (becomesDomElement || identifiers.some(hasEscape)) return undefined;
  if (references.some(({ identifier }) => meetsIndexParameter(identifier, name))) return undefined;
  const [first, ...others] = identifiers.flatMap((identifier) => renameOne(identifier, name));
  return first && [{ ...first, declares: { name, start: binding.scope.start, end: binding.scope.end } }, ...others];
}

function isNamedExport(declaration: Binding["declarations"][number]): boolean {
  return isExportedInPlace(declaration) && declaration.node.parent?.type !== "ExportDefaultDeclaration";
}

/** `\u0061` is longer than the name that it spells. */
function hasEscape(identifier: Identifier | JSXIdentifier): boolean {
  return !fileOf(identifier).text.startsWith(identifier.name, identifier.start);
}

/** The parameter of an index signature has no binding, but `typeof key` in the signature means it. */
function meetsIndexParameter(identifier: Identifier | JSXIdentifier, name: string): boolean {
  return [...ancestors(identifier)].some(
    (each) =>
      each.type === "TSIndexSignature" &&
      each.parameters.some((parameter) => parameter.name === identifier.name || parameter.name === name),
  );
}

function collides({ scope, identifier, references, declarations }: Binding, name: string): boolean {
  const model = modelOf(identifier);
  const wouldBeShadowed = [...declarations, ...references].some((use) => {
    const other = model.lookup(name, use.identifier, "any");
    return other !== undefined && contains(scope, other.scope);
  });
  if (wouldBeShadowed || scope.bindings.has(name)) return true;
  const outer = model.lookup(name, identifier, "any");
  return (outer?.references ?? model.globalReferences(name)).some((reference) => contains(scope, reference));
}

function renameOne(identifier: Identifier | JSXIdentifier, name: string): Edit[] {
  // An identifier's range takes in its type annotation.
  const start = identifier.start;
  const range = { start, end: start + identifier.name.length };
  const holder: Node =
    identifier.parent.type === "AssignmentPattern" && identifier.parent.left === identifier
      ? identifier.parent.parent
      : identifier.parent;
  if (holder.type === "Property" && holder.shorthand) return [replace(range, `${identifier.name}: ${name}`)];
  if (holder.type === "ImportSpecifier" && holder.imported.start === start)
    return [replace(range, `${identifier.name} as ${name}`)];
  if (holder.type === "ExportSpecifier" && holder.exported.start === start)
    return [replace(range, `${name} as ${identifier.name}`)];

  const closing =
    identifier.type === "JSXIdentifier" ? closest(identifier, "JSXElement")?.closingElement?.name : undefined;
  const inClosingTag = closing ? [{ start: closing.start, end: closing.start + identifier.name.length }] : [];
  return [range, ...inClosingTag].map((each) => replace(each, name));
}
