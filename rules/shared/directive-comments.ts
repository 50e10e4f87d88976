import { type Comment, defineService, type Range, type SourceFile } from "ecotone";

/** What a comment that instructs a tool applies to: a range that it starts or ends, the file, or one line. */
export type Reach = "start" | "end" | "file" | "nextLine" | "ownLine";

const LINTER = "(?:eslint|oxlint|stylelint)";
const COVERAGE = "(?:c8|v8|istanbul) ignore";

const KEYWORDS: Record<Reach, readonly string[]> = {
  start: ["[a-z]+-ignore-start", `${LINTER}-disable`, "tslint:disable", `${COVERAGE} start`, "#if(?:n?def)?"],
  end: ["[a-z]+-ignore-end", `${LINTER}-enable`, "tslint:enable", `${COVERAGE} stop`, "#endif"],
  file: [
    "[a-z-]+-ignore-(?:all|file)",
    `${COVERAGE} file`,
    "@ts-(?:nocheck|check|self-types)",
    "<(?:reference|amd-module|amd-dependency)",
    "@jsx(?:Frag|ImportSource|Runtime)?",
    "@(?:no)?flow",
    "@(?:jest|vitest)-environment(?:-options)?",
    "@refresh",
    "eslint-env",
  ],
  nextLine: [
    "(?:biome|ecotone|prettier|oxfmt|dprint|deno-lint|deno-fmt)-ignore",
    `(?:${LINTER}-|tslint:)disable-next-line`,
    "@ts-(?:expect-error|ignore|types)",
    "@deno-types",
    "\\$Flow(?:FixMe|ExpectedError)",
    `${COVERAGE} next`,
  ],
  ownLine: [`(?:${LINTER}-|tslint:)disable-line`],
};

const REACHES = Object.keys(KEYWORDS) as Reach[];
const GROUPS = REACHES.map((reach) => `(?<${reach}>${KEYWORDS[reach].join("|")})`);
/** A keyword counts where it opens a line of the comment. */
const DIRECTIVE = new RegExp(`^[ \\t*/]*(?:${GROUPS.join("|")})(?![\\w-])`, "m");
/** GraphQL's loaders read these only above the first definition. */
const GRAPHQL_IMPORT = /^\s*import\s.*["']/;

/** What the comment applies to, or `undefined` if it is only prose. */
export function reachOf(file: SourceFile, { value }: Comment): Reach | undefined {
  if (file.language === "graphql" && GRAPHQL_IMPORT.test(value)) return "file";
  const groups = DIRECTIVE.exec(value)?.groups;
  return groups && REACHES.find((reach) => groups[reach] !== undefined);
}

/** Whether the comment is about a place rather than the code beside it, so that nothing may move across it. */
export function isAnchored(file: SourceFile, comment: Comment): boolean {
  const reach = reachOf(file, comment);
  return reach === "start" || reach === "end" || reach === "file";
}

/** Whether `range` holds one end of a suppressed range without the other. */
export function holdsLooseEnd(file: SourceFile, range: Range): boolean {
  let depth = 0;
  for (const comment of file.commentsIn(range)) {
    const reach = reachOf(file, comment);
    if (reach === "start") depth++;
    if (reach === "end" && --depth < 0) return true;
  }
  return depth > 0;
}

/** The directives for a single line that apply to the first or the last line of `range`. */
export function lineDirectivesOn(file: SourceFile, { start, end }: Range): readonly Comment[] {
  const byLine = file.get(directivesByLine);
  if (byLine.size === 0) return [];
  const lines = new Set([file.lines.lineOf(start), file.lines.lineOf(end)]);
  return [...lines].flatMap((line) => byLine.get(line) ?? []);
}

const directivesByLine = defineService(function directivesByLine(file: SourceFile) {
  const byLine = new Map<number, Comment[]>();
  for (const comment of file.comments) {
    const reach = reachOf(file, comment);
    if (reach !== "nextLine" && reach !== "ownLine") continue;
    const line = reach === "nextLine" ? lineBelow(file, comment) : file.lines.lineOf(comment.start);
    byLine.set(line, [...(byLine.get(line) ?? []), comment]);
  }
  return byLine;
});

const REST_OF_LINE_AND_BLANKS = /.*(?:\s|\/\/.*)*/y;

/** TypeScript alone looks past blank lines and line comments. */
function lineBelow({ lines, text }: SourceFile, { value, end }: Comment): number {
  if (!value.includes("@ts-")) return lines.lineOf(end) + 1;
  REST_OF_LINE_AND_BLANKS.lastIndex = end;
  REST_OF_LINE_AND_BLANKS.test(text);
  return lines.lineOf(REST_OF_LINE_AND_BLANKS.lastIndex);
}
