import { ruleNamesIn } from "../project/rule-files.js";

/** A rule's doc comment, as Markdown cut at its fenced code blocks. */
export type DocPart = Prose | CodeBlock;

export interface Prose {
  readonly kind: "prose";
  readonly text: string;
}

export interface CodeBlock {
  readonly kind: "code";
  /** The line of the opening fence in the rule's file. */
  readonly line: number;
  /** How many headings precede it. The `file=` blocks of one section can see each other. */
  readonly section: number;
  readonly language: string;
  /** What follows the language on the fence, such as `expect_diagnostic`, without `file=`. */
  readonly flags: readonly string[];
  readonly file: string | undefined;
  readonly code: string;
  readonly isClosed: boolean;
}

const DOC_COMMENT =
  /^\/\*\*((?:(?!\*\/)[\s\S])*)\*\/\s*(?:\/\/.*\s*)*(?:export default\b(?! definePlugin)|(?:export )?const [^=]+=\s*declare(?:LintRule|Assist)\b)/gm;
const FENCE = /^(\s*)(`{3,})([^`]*)$/;

/** The comment above the rule's declaration in `source`, if any. `name` picks one of several rules in a file. */
export function parseDocComment(source: string, name?: string): DocPart[] {
  const match = [...source.matchAll(DOC_COMMENT)].find(({ 0: text, index }) => {
    const [declared = name] = ruleNamesIn(source.slice(index + text.replace(/declare\w+$/, "").length));
    return name === undefined || declared === name;
  });
  if (!match) return [];
  const firstLine = source.slice(0, match.index).split("\n").length;
  // `*\/` is how a comment holds the end of another comment.
  const lines = (match[1] ?? "").split(/\r?\n/).map((line) => line.replace(/^\s*\* ?/, "").replaceAll("*\\/", "*/"));
  return splitAtFences(lines, firstLine);
}

/** The first paragraph, on one line. */
export function summaryOf([first]: readonly DocPart[]): string | undefined {
  if (first?.kind !== "prose" || first.text.startsWith("#")) return undefined;
  return first.text.split(/\n\s*\n/)[0]?.replace(/\s+/g, " ");
}

function splitAtFences(lines: readonly string[], firstLine: number): DocPart[] {
  const parts: DocPart[] = [];
  let section = 0;
  let proseStart = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (/^#+ /.test(line)) section++;
    const [, indentation = "", fence, info = ""] = FENCE.exec(line) ?? [];
    if (!fence) continue;

    const length = lines.slice(index + 1).findIndex((later) => later.trim() === fence);
    const end = length === -1 ? lines.length : index + 1 + length;
    const code = lines.slice(index + 1, end).map((each) => `${withoutPrefix(each, indentation)}\n`);
    parts.push(...prose(lines.slice(proseStart, index)), {
      kind: "code",
      line: firstLine + index,
      section,
      code: code.join(""),
      isClosed: length !== -1,
      ...parseInfo(info),
    });
    index = end;
    proseStart = end + 1;
  }
  return [...parts, ...prose(lines.slice(proseStart))];
}

function parseInfo(info: string): Pick<CodeBlock, "language" | "flags" | "file"> {
  const [language = "", ...words] = info.trim().split(/[\s,]+/);
  const file = words.find((word) => word.startsWith("file="));
  return { language, flags: words.filter((word) => word !== file && word !== ""), file: file?.slice("file=".length) };
}

function prose(lines: readonly string[]): Prose[] {
  const text = lines.join("\n").trim();
  return text === "" ? [] : [{ kind: "prose", text }];
}

function withoutPrefix(line: string, prefix: string): string {
  return line.startsWith(prefix) ? line.slice(prefix.length) : line;
}
