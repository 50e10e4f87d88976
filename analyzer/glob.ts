/** One entry of an `includes` list. */
export interface Glob {
  /** Tests a path with `/` separators. */
  readonly pattern: RegExp;
  /** `!` excludes a path from processing, and `!!` from being read as a dependency too. */
  readonly negation: "" | "!" | "!!";
}

export class GlobError extends Error {}

const TOKEN = /\\.?|\*\*+\/?|./gsu;

/** Throws a `GlobError` for syntax that Biome's globs do not have. */
export function parseGlob(source: string): Glob {
  const negation = source.startsWith("!!") ? "!!" : source.startsWith("!") ? "!" : "";
  const tokens = source.slice(negation.length).replace(/^\.\//, "").match(TOKEN) ?? [];
  let isInBraces = false;
  const parts = tokens.map((token, index) => {
    if (token.startsWith("**")) return translateGlobstar(token, tokens[index - 1], tokens[index + 1], isInBraces);
    if (token === "," && isInBraces) return "|";
    if (token !== "{" && token !== "}") return translate(token);
    if (token === "{" && isInBraces) throw new GlobError("Braces cannot be nested.");
    if (token === "}" && !isInBraces) throw new GlobError("This `}` closes nothing. Write `\\}` for the character.");
    isInBraces = !isInBraces;
    return isInBraces ? "(?:" : ")";
  });
  if (isInBraces) throw new GlobError("A `{` is never closed.");
  return { pattern: new RegExp(`^${parts.join("")}$`, "su"), negation };
}

function translateGlobstar(token: string, before = "/", after = "", isInBraces = false): string {
  const startsSegment = before === "/" || (isInBraces && (before === "{" || before === ","));
  const isLast = after === "" || (isInBraces && (after === "}" || after === ","));
  if (startsSegment && token === "**/") return "(?:.*/)?";
  if (startsSegment && token === "**" && isLast) return ".*";
  throw new GlobError("`**` must be a whole path segment, and cannot follow another `**`.");
}

function translate(token: string): string {
  if (token === "*") return "[^/]*";
  if (token === "?" || token === "[" || token === "]") {
    throw new GlobError(`Globs have no \`${token}\` operator. Write \`\\${token}\` for the character.`);
  }
  if (/^\\[\p{L}\p{N}]?$/u.test(token)) {
    throw new GlobError("A backslash only escapes punctuation. Separate directories with `/`.");
  }
  return token.replace(/^\\/, "").replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
}

/** Tests paths or specifiers as an `includes` list does: the last glob that matches decides, and `!` excludes. */
export function globMatcher(globs: readonly string[]): (text: string) => boolean {
  const lastFirst = globs.map(parseGlob).reverse();
  return (text) => lastFirst.find(({ pattern }) => pattern.test(text))?.negation === "";
}
