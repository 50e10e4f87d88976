import type { Range } from "../../analyzer/syntax.js";
import type { Embedding } from "../js/dialect.js";

export type Framework = Embedding["framework"];

/** A `<script>` or `<style>`. The range is that of its content. */
export interface CodeElement extends Range {
  readonly tag: "script" | "style";
  /** By lower-case name. An attribute without a value has the empty string. */
  readonly attributes: ReadonlyMap<string, string>;
}

const ATTRIBUTE = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g;

/** The scripts and styles of a page or component, from `offset` on. It skips look-alikes in comments and strings. */
export function findCodeElements(text: string, framework: Framework, offset = 0): CodeElement[] {
  const hasExpressions = framework === "svelte" || framework === "astro";
  const opener = hasExpressions ? /<!--|<([a-z][^\s/>]*)|\{/gi : /<!--|<([a-z][^\s/>]*)/gi;
  const elements: CodeElement[] = [];
  opener.lastIndex = offset;
  for (let match = opener.exec(text); match; match = opener.exec(text)) {
    const name = match[1];
    if (name === undefined) {
      const isComment = match[0] === "<!--";
      opener.lastIndex = isComment ? endOf(text, "-->", match.index + 2) : endOfExpression(text, match.index);
      continue;
    }
    const tag = framework === "html" ? name.toLowerCase() : name;
    const start = endOfTag(text, opener.lastIndex, hasExpressions);
    const attributes = text.slice(opener.lastIndex, start - 1);
    const isSelfClosing = attributes.endsWith("/") && framework !== "html";
    const end = !isSelfClosing && isOpaque(tag, framework) ? startOfClosingTag(text, tag, start) : start;
    if ((tag === "script" || tag === "style") && end > start) {
      elements.push({ tag, start, end, attributes: parseAttributes(attributes) });
    }
    opener.lastIndex = end;
  }
  return elements;
}

/** Where the content of each `<script>` tag would start, be it in a comment, a string or a template. */
export function* scriptTagEnds(text: string): Generator<number> {
  const opener = /<script(?=[\s>])/gi;
  while (opener.test(text)) {
    opener.lastIndex = endOfTag(text, opener.lastIndex, false);
    if (text[opener.lastIndex - 2] !== "/") yield opener.lastIndex;
  }
}

/** Whether the element's content holds no code element of the file. In Vue only top-level blocks count. */
function isOpaque(tag: string, framework: Framework): boolean {
  return framework === "vue" || /^(?:script|style|textarea|svelte:head)$/.test(tag);
}

function startOfClosingTag(text: string, tag: string, offset: number): number {
  const name = tag.replace(/\W/g, "\\$&");
  // Of the opaque elements only a Vue template can hold another of its kind.
  const pattern = new RegExp(tag === "template" ? "<!--|</?template(?=[\\s/>])" : `</${name}(?=[\\s/>])`, "gi");
  pattern.lastIndex = offset;
  for (let depth = 1, match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === "<!--") {
      pattern.lastIndex = endOf(text, "-->", match.index + 2);
    } else if (match[0].startsWith("</")) {
      if (--depth === 0) return match.index;
    } else {
      pattern.lastIndex = endOfTag(text, pattern.lastIndex, false);
      if (text[pattern.lastIndex - 2] !== "/") depth++;
    }
  }
  return text.length;
}

function endOfTag(text: string, offset: number, hasExpressions: boolean): number {
  const pattern = hasExpressions ? />|=\s*(["'])|\{/g : />|=\s*(["'])/g;
  pattern.lastIndex = offset;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === ">") return pattern.lastIndex;
    pattern.lastIndex = match[1] ? endOf(text, match[1], pattern.lastIndex) : endOfExpression(text, match.index);
  }
  return text.length;
}

/** Past the `}` that matches the `{` at `offset`. */
function endOfExpression(text: string, offset: number): number {
  const pattern = /[{}]|"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`/gs;
  pattern.lastIndex = offset;
  for (let depth = 0, match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === "{") depth++;
    else if (match[0] === "}" && --depth === 0) return pattern.lastIndex;
  }
  // Unbalanced, perhaps by a regular expression: the next code element at the start of a line is a safe place to resume.
  const next = text.slice(offset).search(/^<(?:script|style)\b/m);
  return next === -1 ? text.length : offset + next;
}

function endOf(text: string, closer: string, offset: number): number {
  const index = text.indexOf(closer, offset);
  return index === -1 ? text.length : index + closer.length;
}

function parseAttributes(text: string): Map<string, string> {
  return new Map(
    Array.from(text.matchAll(ATTRIBUTE), ([, name = "", double, single, bare]) => [
      name.toLowerCase(),
      double ?? single ?? bare ?? "",
    ]),
  );
}
