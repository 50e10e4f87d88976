import {
  between,
  type Edits,
  indentationOf,
  insertAfter,
  insertBefore,
  keptComments,
  type Range,
  remove,
  replace,
  span,
  textOf,
} from "ecotone";
import {
  commentsAfter,
  firstToken,
  type ImportDeclaration,
  type ImportDeclarationSpecifier,
  type JsFile,
  removeListItems,
  tokenAfter,
  tokenBefore,
  tokenFrom,
} from "ecotone/js";

type Style = "auto" | "inlineType" | "separatedType";
type Specifiers = ReadonlySet<ImportDeclarationSpecifier>;

/** One step towards the wanted form. What it splits off is dealt with by the next pass. */
export function rewrite(node: ImportDeclaration, types: Specifiers, style: Style, file: JsFile): Edits {
  const { specifiers } = node;
  const [first, second] = specifiers;
  const named = specifiers.filter(({ type }) => type === "ImportSpecifier");
  if (!first) return;
  if (node.importKind === "type") return [removeKeyword(firstToken(node).end, file), named.map(mark)];

  const isCombined = first.type === "ImportDefaultSpecifier" && tokenAfter(first)?.text === ",";
  const canStayCombined = second?.type === "ImportSpecifier" && style !== "separatedType" && !types.has(first);
  if (isCombined && !canStayCombined) return splitAfterDefault(node, first, file);

  const namedTypes = named.filter((specifier) => types.has(specifier));
  if (types.size === specifiers.length && (style !== "inlineType" || named.length === 0)) {
    const unmarks = namedTypes.map((specifier) => isMarked(specifier) && removeKeyword(specifier.start, file));
    return [first.type === "ImportDefaultSpecifier" ? mark(first) : insertAfter(firstToken(node), " type"), unmarks];
  }
  if (style !== "separatedType") return namedTypes.filter((specifier) => !isMarked(specifier)).map(mark);

  const list = namedTypes.map((specifier) =>
    textOf(specifier)
      .slice(isMarked(specifier) ? "type".length : 0)
      .trim(),
  );
  return [insertBefore(node, `import type { ${list.join(", ")} } ${tailOf(node, file)}`), removeListItems(namedTypes)];
}

/** The default import keeps the rest of its line, with the comments there, and the others move to the next. */
function splitAfterDefault(node: ImportDeclaration, first: ImportDeclarationSpecifier, file: JsFile): Edits {
  const [comma, from] = [tokenAfter(first), tokenBefore(node.source)];
  if (!comma || !from) return;
  const isOnLineOf = (range: Range) => (comment: Range) =>
    file.lines.lineOf(comment.end) === file.lines.lineOf(range.end);
  const own = commentsAfter(first).findLast((each) => each.type === "Block" && isOnLineOf(first)(each)) ?? first;
  const isLastOnLine = file.lines.lineOf(tokenAfter(node)?.start ?? Infinity) > file.lines.lineOf(node.end);
  const last = (isLastOnLine && commentsAfter(node).findLast(isOnLineOf(node))) || node;
  const lineBreak = `\n${indentationOf(node)}`;
  const others = `import ${file.slice(between(comma, from)).trimStart()}${tailOf(node, file).trimEnd()}`;
  const text = ` ${file.slice(span(from, last))}${lineBreak}${keptComments(file, between(own, comma))}${others}`;
  return replace({ start: own.end, end: last.end }, text);
}

/** `from "module";` and the start of the next line. */
function tailOf(node: ImportDeclaration, file: JsFile): string {
  return `from ${textOf(node.source)}${file.text[node.end - 1] === ";" ? ";" : ""}\n${indentationOf(node)}`;
}

export function isMarked(specifier: ImportDeclarationSpecifier): boolean {
  return specifier.type === "ImportSpecifier" && specifier.importKind === "type";
}

function mark(specifier: ImportDeclarationSpecifier): Edits {
  return insertBefore(specifier, "type ");
}

function removeKeyword(offset: number, file: JsFile): Edits {
  const keyword = tokenFrom(file, offset);
  return keyword && remove({ start: keyword.start, end: keyword.end + Number(file.text[keyword.end] === " ") });
}
