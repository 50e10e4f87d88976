export interface NestingEstimate {
  /** The most brackets that are open at once. */
  readonly brackets: number;
  /** More than the levels of recursion that the parser needs, by a wide margin for ordinary code. */
  readonly levels: number;
}

const WORD = 0;
const SPACE = 1;
const LINE_BREAK = 2;
const OPENER = 3;
const CLOSER = 4;
const SEPARATOR = 5;
const QUOTE = 6;
const SLASH = 7;

const KINDS = new Uint8Array(128);
// By kind. The last string holds the operators.
const MEMBERS = ["", " \t\r", "\n", "([{", ")]}", ",;", "\"'", "/", "!%&*+-.:<=>?@^`|~"];
for (const [kind, characters] of MEMBERS.entries()) for (const each of characters) KINDS[each.charCodeAt(0)] = kind;

/** Where a line starts with one of these, the statement above has ended, semicolon or not. */
const NEW_STATEMENT = /[ \t]*(?:export|import|const|let|var|function|class|interface|type|return)\b/y;
/** After a `}`, almost any word will do. */
const NEW_AFTER_BRACE = /[ \t]*(?!(?:as|satisfies|in|instanceof|else|catch|finally|extends)\b)[a-z]/y;

/**
 * Bounds how deeply code nests without parsing it. Every level takes a token, so the depth at any point is at most the
 * number of tokens since the last separator, summed over the open brackets. Strings and comments are skipped on a guess.
 */
export function estimateNesting(code: string, hasJsx: boolean): NestingEstimate {
  const estimate = { brackets: 0, levels: 0 };
  scanTokens(code, hasJsx, estimate);
  // Separators hide two kinds of chain: `if (a) b; else if …` and `A<B, A<B, …`.
  return { ...estimate, levels: estimate.levels + (code.match(/else/g)?.length ?? 0) + unmatchedAngles(code) };
}

/** Nothing follows the loop, since V8 optimizes it during its first call and would give up at any code after it. */
function scanTokens(code: string, hasJsx: boolean, most: { brackets: number; levels: number }): void {
  const enclosing: number[] = [];
  const tokensAtTags: number[] = [];
  let base = 0;
  let tokens = 0;
  let tokensAtBrace = -1;
  let previous = SPACE;
  for (let at = 0; at < code.length; at++) {
    const character = code.charCodeAt(at);
    const kind = character < 128 ? (KINDS[character] as number) : WORD;
    if (kind === previous && kind <= SPACE) continue;
    previous = kind;
    if (kind === SPACE) continue;

    if (kind === OPENER) {
      most.brackets = Math.max(most.brackets, enclosing.push(base, tokens + 1) >> 1);
      base = ++tokens;
    } else if (kind === CLOSER) {
      tokens = enclosing.pop() ?? tokens;
      base = enclosing.pop() ?? 0;
      tokensAtBrace = character === 125 ? tokens : -1;
    } else if (kind === SEPARATOR) {
      tokens = base;
      tokensAtBrace = -1;
    } else if (kind === LINE_BREAK) {
      if (tokens > base + 200 && startsStatement(code, at + 1, tokens === tokensAtBrace)) {
        tokens = base;
        tokensAtBrace = -1;
      }
    } else if (kind === QUOTE) {
      at = endOfString(code, at);
      tokens++;
    } else if (hasJsx && kind === SLASH && endsElement(code, at)) {
      tokens = Math.max(base, Math.min(tokens, tokensAtTags.pop() ?? tokens));
    } else {
      if (hasJsx && code[at] === "<" && code[at + 1] !== "/") tokensAtTags.push(tokens);
      const end = kind === SLASH ? endOfComment(code, at) : at;
      if (end === at) tokens++;
      at = end;
    }
    if (tokens > most.levels) most.levels = tokens;
  }
}

function startsStatement(code: string, lineStart: number, followsBrace: boolean): boolean {
  const pattern = followsBrace ? NEW_AFTER_BRACE : NEW_STATEMENT;
  pattern.lastIndex = lineStart;
  return pattern.test(code);
}

function endsElement(code: string, slash: number): boolean {
  return code[slash - 1] === "<" || code[slash + 1] === ">";
}

/** The offset of the closing quote, or `start` when the line has none. */
function endOfString(code: string, start: number): number {
  const quote = code.charCodeAt(start);
  for (let at = start + 1; at < code.length; at++) {
    const character = code.charCodeAt(at);
    if (character === quote) return at;
    if (character === 10) break;
    if (character === 92) at++;
  }
  return start;
}

/** The offset of the comment's last character, or `start` when no comment starts there. */
function endOfComment(code: string, start: number): number {
  const second = code[start + 1];
  if (second === "/") return Math.max(start, code.indexOf("\n", start) - 1);
  return second === "*" ? Math.max(start, code.indexOf("*/", start + 2) + 1) : start;
}

/** The most `<` that follow each other with no `>` between them. */
function unmatchedAngles(code: string): number {
  let longest = 0;
  let run = 0;
  let closer = -1;
  for (let at = code.indexOf("<"); at !== -1; at = code.indexOf("<", at + 1)) {
    if (at > closer) {
      run = 0;
      closer = code.indexOf(">", at) >>> 0;
    }
    longest = Math.max(longest, ++run);
  }
  return longest;
}
