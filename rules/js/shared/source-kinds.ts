import { isBuiltin } from "node:module";
import { globMatcher } from "ecotone";

/** The kinds of module name, from far to near. */
export const Distance = { url: 0, protocol: 1, package: 2, alias: 3, path: 4 } as const;

export function distanceOf(source: string): number {
  if (/^(?:\/|\.\.?(?:\/|$))/.test(source)) return Distance.path;
  if (/^(?:[#~$%]|@(?:\/|$))/.test(source)) return Distance.alias;
  if (/^https?:/.test(source)) return Distance.url;
  return /^[a-z][\w+.-]*:/i.test(source) ? Distance.protocol : Distance.package;
}

type SourceTest = (source: string) => boolean;

const PREDEFINED = new Map<string, SourceTest>([
  [":ALIAS:", (source) => distanceOf(source) === Distance.alias],
  [":BUN:", (source) => source === "bun" || source.startsWith("bun:")],
  [":NODE:", (source) => source.startsWith("node:") || isBuiltin(source)],
  [":PACKAGE:", (source) => distanceOf(source) === Distance.package],
  [":PACKAGE_WITH_PROTOCOL:", (source) => distanceOf(source) === Distance.protocol],
  [":PATH:", (source) => distanceOf(source) === Distance.path],
  [":STYLE:", (source) => /\.(?:css|less|pcss|sass|scss|sss|styl)$/.test(source)],
  [":URL:", (source) => distanceOf(source) === Distance.url],
  ["**", () => true],
]);

/** Tests module names against globs and kinds such as `:NODE:`. In a list the last match decides, and `!` excludes. */
export function sourceMatcher(patterns: string | readonly string[]): SourceTest {
  if (typeof patterns === "string") {
    if (patterns.startsWith("!")) return sourceMatcher(["**", patterns]);
    return PREDEFINED.get(patterns) ?? globMatcher([patterns]);
  }
  const items = patterns.map((each) => ({ isException: each[0] === "!", test: sourceMatcher(each.replace(/^!/, "")) }));
  return (source) => items.findLast(({ test }) => test(source))?.isException === false;
}
