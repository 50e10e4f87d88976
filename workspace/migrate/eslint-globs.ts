import { parseGlob } from "../../analyzer/glob.js";

/** A pattern of ESLint's as a glob for `includes`, or `undefined` when it cannot be written as one. */
export function toGlob(pattern: unknown): string | undefined {
  if (typeof pattern !== "string") return undefined;
  const glob = pattern
    .replace(/([?@])\(([^()]*)\)/g, (_, kind, choices) => `{${kind === "?" ? "," : ""}${choices.replaceAll("|", ",")}}`)
    .replace(/(?<!\\)\[(\w+)\]/g, (_, letters) => `{${[...letters].join(",")}}`)
    .replace(/\/$/, "");
  if (/[*+!]\(/.test(glob)) return undefined;
  try {
    parseGlob(glob);
    return glob;
  } catch {
    return undefined;
  }
}

/** In `.eslintrc`, a pattern without a slash matches at any depth. */
export function fromLegacyPattern(pattern: string): string {
  return pattern.includes("/") ? pattern : `**/${pattern}`;
}

/** A line in the syntax of `.gitignore` as a pattern of a flat configuration; none for a comment. */
export function fromIgnoreLine(line: string): string[] {
  const [, negation = "", pattern = ""] = /^(!?)(.*?)\/?$/.exec(line.trim()) ?? [];
  if (pattern === "" || pattern.startsWith("#")) return [];
  return [negation + fromLegacyPattern(pattern).replace(/^\//, "")];
}
