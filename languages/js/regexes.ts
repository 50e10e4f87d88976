import type * as Regexpp from "@eslint-community/regexpp";
import type { AST } from "@eslint-community/regexpp";
import { lazyPackage } from "../../analyzer/lazy-package.js";
import type { Query } from "../../analyzer/query.js";
import { defineService } from "../../analyzer/service.js";
import type { Range } from "../../analyzer/syntax.js";
import type { JsFile, NodeOf } from "./file.js";
import { isRegexLiteral, stringValue } from "./literals.js";
import type { Node, RegExpLiteral } from "./nodes.generated.js";
import { isGlobalNamed } from "./origins.js";
import { selecting, type WithModel } from "./queries.js";

export type { AST as RegexAst };

const regexpp = lazyPackage<typeof Regexpp>("@eslint-community/regexpp");

/** A regular expression whose pattern is known: a literal, or `RegExp(…)` on a constant string. */
export class Regex implements Range {
  /** The literal, call or `new`. */
  readonly node: RegExpLiteral | NodeOf<"CallExpression" | "NewExpression">;
  readonly start: number;
  readonly end: number;
  /** As the engine sees it, with a string's escapes resolved. */
  readonly pattern: string;
  /** `undefined` when they are computed at run time. */
  readonly flags: string | undefined;
  /** The node that spells the pattern. */
  readonly patternNode: Node;
  readonly #file: JsFile;
  #parsed: { tree: AST.Pattern | undefined; nodes: AST.Node[] } | undefined;
  #offsets: readonly number[] | undefined;

  /** @internal */
  constructor(file: JsFile, node: Regex["node"], patternNode: Node, pattern: string, flags: string | undefined) {
    this.#file = file;
    this.node = node;
    this.start = node.start;
    this.end = node.end;
    this.patternNode = patternNode;
    this.pattern = pattern;
    this.flags = flags;
  }

  /** The pattern as regexpp parses it, or `undefined` when it is not valid. Test `pattern` first where that will do. */
  get tree(): AST.Pattern | undefined {
    return this.#parse().tree;
  }

  /** The nodes of `tree` of the given types, in order. */
  nodes<Type extends AST.Node["type"]>(...types: Type[]): Extract<AST.Node, { type: Type }>[] {
    return this.#parse().nodes.filter((node): node is Extract<AST.Node, { type: Type }> =>
      types.includes(node.type as Type),
    );
  }

  /** Where a part of the pattern, such as a node of `tree`, stands in the file. */
  rangeOf({ start, end }: Range): Range {
    this.#offsets ??= offsetsOf(this.#file, this.patternNode);
    return { start: this.#offsets[start] ?? this.patternNode.start, end: this.#offsets[end] ?? this.patternNode.end };
  }

  #parse(): { tree: AST.Pattern | undefined; nodes: AST.Node[] } {
    if (this.#parsed) return this.#parsed;
    const { RegExpParser, visitRegExpAST } = regexpp();
    const mode = { unicode: this.flags?.includes("u"), unicodeSets: this.flags?.includes("v") };
    const nodes: AST.Node[] = [];
    try {
      const tree = new RegExpParser().parsePattern(this.pattern, 0, this.pattern.length, mode);
      const collect = (node: AST.Node): number => nodes.push(node);
      visitRegExpAST(tree, new Proxy({}, { get: (_, name) => (String(name).endsWith("Enter") ? collect : undefined) }));
      this.#parsed = { tree, nodes };
    } catch {
      this.#parsed = { tree: undefined, nodes: [] };
    }
    return this.#parsed;
  }
}

const STRING_PIECE = /\\(?:\r\n|u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|.)|\r\n|./gis;

/** The file offset of each code unit of the pattern, and of its end. */
function offsetsOf(file: JsFile, node: Node): number[] {
  const isCooked = node.type === "TemplateLiteral" || (node.type === "Literal" && !isRegexLiteral(node));
  const start = (node.type === "TaggedTemplateExpression" ? node.quasi : node).start + 1;
  const text = file.text.slice(start, isCooked ? node.end - 1 : node.end);
  const offsets = [...text.matchAll(isCooked ? STRING_PIECE : /./gs)].flatMap(({ 0: piece, index }) => {
    if (/^\\[\r\n\u2028\u2029]/.test(piece)) return [];
    return /^\\u\{0*[\da-f]{5,}/i.test(piece) ? [start + index, start + index] : [start + index];
  });
  return [...offsets, start + text.length];
}

export const regexes = defineService(function regexes(file: JsFile): Regex[] {
  const literals: readonly Node[] = file.nodes("Literal");
  const found = literals
    .filter(isRegexLiteral)
    .map((node) => new Regex(file, node, node, node.regex.pattern, node.regex.flags));
  if (!file.text.includes("RegExp")) return found;

  for (const call of file.nodes("CallExpression", "NewExpression")) {
    const [first, second] = call.arguments;
    const pattern = first && isGlobalNamed(call.callee, "RegExp") ? patternOf(first) : undefined;
    if (first && pattern !== undefined)
      found.push(new Regex(file, call, first, pattern, second ? patternOf(second) : ""));
  }
  return found;
});

function patternOf(node: Node): string | undefined {
  if (node.type !== "TaggedTemplateExpression") return stringValue(node);
  const isRaw = node.quasi.expressions.length === 0 && isGlobalNamed(node.tag, "String.raw");
  return isRaw ? node.quasi.quasis[0]?.value.raw : undefined;
}

/** Runs a rule on every regular expression whose pattern is known. Adds `model`. */
export function regex(): Query<Regex, JsFile, WithModel> {
  return selecting((file) => file.get(regexes));
}
