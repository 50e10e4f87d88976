import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { Model } from "./model.js";

/** What only the tree can tell about the token that starts at an offset. A word or a string has no `end` yet. */
interface Hint {
  readonly type: string;
  readonly end?: number;
  readonly node?: EstreeNode;
}

const SKIPPED = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const WORD = /#?[\p{ID_Start}$_][\p{ID_Continue}$\u200c\u200d]*/uy;
/** `<` and `>` stand alone, unless the tree has an operator there. */
const PUNCTUATOR = /\.\.\.|[=!]==?|=>|\+\+|--|\?\.(?!\d)|(?:\*\*|&&|\|\||\?\?|[-+*/%&|^])=?|[\s\S]/y;
const ANGLE_OPERATOR = /<<?=?|>{1,3}=?/y;
const KEYWORDS =
  "break case catch class const continue debugger default delete do else export extends finally for function if import " +
  "in instanceof let new return static super switch this throw try typeof var void while with yield";
const WORD_TYPES = {
  js: typesOf(KEYWORDS),
  ts: typesOf(`${KEYWORDS} enum implements interface package private protected public`),
};
/** espree takes these for keywords even where they are names. */
const ALWAYS_KEYWORD = /^(?:let|static|yield)$/;

/** The tokens of a text whose tree is known, without their `loc`. The native parser does not hand out its own. */
export function tokenize(program: EstreeNode, text: string, model: Model): EstreeNode[] {
  const { hints, operandEnds } = surveyOf(program, model);
  const tokens: EstreeNode[] = [];
  const endOf = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : from;
  };
  const skip = (from: number): number => (hints.get(from)?.type === "JSXText" ? from : endOf(SKIPPED, from));

  const add = (type: string, start: number, end: number, value = text.slice(start, end)): EstreeNode => {
    const token: EstreeNode = { type, value, start, end, range: [start, end], loc: undefined };
    tokens.push(token);
    return token;
  };
  const read = (start: number): EstreeNode => {
    const hint = hints.get(start);
    if (hint?.end !== undefined) return withValueOf(hint, add(hint.type, start, hint.end), model);
    const word = text.slice(start, endOf(WORD, start));
    if (word.startsWith("#")) return add("PrivateIdentifier", start, start + word.length, word.slice(1));
    if (word) return add(typeOfWord(word, hint, model), start, start + word.length, word);
    const isOperator = /[<>]/.test(text[start] as string) && (operandEnds.at(-1) ?? text.length) <= start;
    if (isOperator) operandEnds.pop();
    return add("Punctuator", start, endOf(isOperator ? ANGLE_OPERATOR : PUNCTUATOR, start));
  };
  const first = (program.hashbang as EstreeNode | null)?.end ?? 0;
  for (let start = skip(first); start < text.length; ) start = skip(read(start).end);
  return tokens;
}

/** `operandEnds` has the end of the left side of each operator that begins with `<` or `>`, the last one first. */
function surveyOf(program: EstreeNode, model: Model): { hints: Map<number, Hint>; operandEnds: number[] } {
  const hints = new Map<number, Hint>();
  const operandEnds: number[] = [];
  const visit = (node: EstreeNode, parent: EstreeNode | undefined, isInJsx: boolean): void => {
    const hint = (isInJsx && model.astType === "ts" && hintOfTypeScript(node, parent)) || hintFor(node, parent);
    const holdsJsx = isInJsx || node.type.startsWith("JSX");
    if (hint) hints.set(node.range[0], hint);
    if (node.left && /^[<>]/.test(String(node.operator))) operandEnds.push((node.left as EstreeNode).end);
    for (const key of model.visitorKeys[node.type] ?? []) {
      const child = node[key] as EstreeNode | (EstreeNode | null)[] | null | undefined;
      if (Array.isArray(child)) for (const each of child) each && visit(each, node, holdsJsx);
      else if (child) visit(child, node, holdsJsx);
    }
  };
  visit(program, undefined, false);
  return { hints, operandEnds: operandEnds.sort((left, right) => right - left) };
}

function hintFor(node: EstreeNode, parent: EstreeNode | undefined): Hint | undefined {
  const { type, end, value } = node;
  switch (type) {
    case "Identifier":
      return parent?.type === "MetaProperty" && parent.meta === node ? undefined : { type };
    case "JSXIdentifier":
    case "JSXText":
      return { type, end, node };
    case "TemplateElement":
      return { type: "Template", end: node.range[1] };
    case "Literal":
      if (parent?.type === "JSXAttribute") return { type: "JSXText", end };
      if (node.regex) return { type: "RegularExpression", end, node };
      if (typeof value === "string") return { type: "String", end };
      return typeof value === "number" || typeof value === "bigint" ? { type: "Numeric", end } : undefined;
    default:
      return undefined;
  }
}

/** Within JSX, typescript-eslint has types of its own for some names. */
function hintOfTypeScript({ type, name, end }: EstreeNode, parent: EstreeNode | undefined): Hint | undefined {
  const isInMember = type === "Identifier" && parent?.type === "MemberExpression" && !parent.computed;
  if (isInMember) return { type: "JSXIdentifier", end };
  if (parent?.type === "JSXNamespacedName") return { type: "Identifier", end };
  return type === "JSXIdentifier" && name === "this" && parent?.type !== "JSXAttribute"
    ? { type: "Keyword", end }
    : undefined;
}

function typeOfWord(word: string, hint: Hint | undefined, { astType }: Model): string {
  const isName = hint !== undefined && !(astType === "js" && ALWAYS_KEYWORD.test(word));
  return (!isName && WORD_TYPES[astType].get(word)) || "Identifier";
}

function withValueOf({ type, node }: Hint, token: EstreeNode, { astType }: Model): EstreeNode {
  if (type === "RegularExpression") token.regex = { ...(node?.regex as object) };
  if (type === "JSXText" && node && astType === "js") token.value = node.value;
  return token;
}

function typesOf(keywords: string): ReadonlyMap<string, string> {
  const literals = Object.entries({ true: "Boolean", false: "Boolean", null: "Null" });
  return new Map([...keywords.split(" ").map((word) => [word, "Keyword"] as const), ...literals]);
}
