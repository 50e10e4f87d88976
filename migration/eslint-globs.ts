import { parseGlob } from "../analyzer/glob.js";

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

/**
 * An entry of `files` as patterns of which any may match. A list in that place, which `extends` makes, must match as a
 * whole. That can be said in one pattern where the second only names an extension.
 */
export function withoutConjunction(entry: unknown): unknown[] {
  if (!Array.isArray(entry)) return [entry];
  if (new Set(entry).size === 1) return [entry[0]];
  const [, stem, extensions] = /^(.*?)(?:\.\{?([\w,]+)\}?)?$/.exec(`${entry[0]}`.replace(/\*\*$/, "**/*")) ?? [];
  const extension = entry.length === 2 ? /^\*\*\/\*\.(\w+)$/.exec(`${entry[1]}`)?.[1] : undefined;
  if (!extension || (extensions === undefined && !stem?.endsWith("/*"))) return [entry];
  return extensions === undefined || extensions.split(",").includes(extension) ? [`${stem}.${extension}`] : [];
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
