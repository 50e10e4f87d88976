import { span } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import { UNLINKED } from "../../tree.js";
import type { AtRule, Block, Delimiter, Group, KeyframeSelector, Statement, Value } from "../nodes.js";
import { isCustomName, isDelimiter, splitAtCommas, unprefixed } from "../values.js";
import { isTailwindAtRule } from "../vocabulary.js";
import { type ParseContext, report } from "./context.js";
import { checkValue, readDeclaration, readPrelude } from "./declarations.js";
import { rangeOf, readSelectorList } from "./selectors.js";

/** What holds the statements. */
type Place = "sheet" | "block" | "keyframes";

/** The second stage: rules and declarations. After an error it resumes at the next `;` or past the next block. */
export function readStatements(context: ParseContext, values: readonly Value[], place: Place): Statement[] {
  const statements: Statement[] = [];
  for (let index = 0; index < values.length; ) {
    const takesBraces = place === "block" && startsCustomProperty(values, index);
    let end = index;
    while (end < values.length && !isDelimiter(values[end], ";") && (takesBraces || !isBraces(values[end]))) end++;
    const statement = readStatement(context, values.slice(index, end), values[end], place);
    if (statement) statements.push(statement);
    index = end + 1;
  }
  return statements;
}

function readStatement(
  context: ParseContext,
  head: readonly Value[],
  terminator: Value | undefined,
  place: Place,
): Statement | undefined {
  const [first] = head;
  if (first?.type === "Delimiter" && first.value.startsWith("@") && first.value !== "@") {
    return readAtRule(context, first, head.slice(1), terminator);
  }
  if (isBraces(terminator)) return readRule(context, head, terminator, place);
  const range = rangeOf(head);
  if (!range) return undefined;

  const declaration = place === "block" ? readDeclaration(context, head) : undefined;
  if (!declaration) {
    return skip(context, range, place === "block" ? "Expected a declaration or a rule." : "Expected a rule.");
  }
  checkValue(context, declaration);
  return declaration;
}

function readRule(context: ParseContext, head: readonly Value[], braces: Group, place: Place): Statement {
  const [first] = head;
  if (!first) return skip(context, braces, "Expected a selector before this block.");
  const common = { start: first.start, end: braces.end, parent: UNLINKED };
  if (place === "keyframes") {
    const selectors = splitAtCommas(head).map(
      (children): KeyframeSelector => ({
        type: "KeyframeSelector",
        ...(rangeOf(children) ?? span(first, first)),
        parent: UNLINKED,
        children,
      }),
    );
    return { type: "KeyframeRule", ...common, selectors, block: readBlock(context, braces, "block") };
  }
  const selectors = readSelectorList(context, head, span(first, head.at(-1) ?? first));
  return { type: "StyleRule", ...common, selectors, block: readBlock(context, braces, "block") };
}

function readAtRule(context: ParseContext, keyword: Delimiter, values: Value[], terminator: Value | undefined): AtRule {
  const name = keyword.value.slice(1).toLowerCase();
  const nameRange = { start: keyword.start + 1, end: keyword.end };
  if (!context.dialect.tailwindDirectives && isTailwindAtRule(name)) {
    const help = "Set `css.parser.tailwindDirectives` to `true`.";
    report(context, nameRange, `\`@${name}\` is a Tailwind directive, and those are switched off.`, help);
  }
  const place = unprefixed(name) === "keyframes" ? "keyframes" : "block";
  return {
    type: "AtRule",
    ...span(keyword, terminator ?? values.at(-1) ?? keyword),
    parent: UNLINKED,
    name,
    nameRange,
    prelude: readPrelude(context, name, values),
    block: isBraces(terminator) ? readBlock(context, terminator, place) : null,
  };
}

function readBlock(context: ParseContext, { start, end, children }: Group, place: Place): Block {
  return { type: "Block", start, end, parent: UNLINKED, children: readStatements(context, children, place) };
}

function skip(context: ParseContext, { start, end }: Range, message: string): Statement {
  report(context, { start, end }, message);
  return { type: "Invalid", start, end, parent: UNLINKED };
}

function startsCustomProperty(values: readonly Value[], index: number): boolean {
  const first = values[index];
  return first?.type === "Identifier" && isCustomName(first.value) && isDelimiter(values[index + 1], ":");
}

function isBraces(value: Value | undefined): value is Group {
  return value?.type === "Group" && value.bracket === "{";
}
