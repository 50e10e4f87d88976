import { isBuiltin } from "node:module";
import { globMatcher } from "ecotone";

/** The kinds of module name, from far to near. A name that npm would refuse, such as `Cart/total`, is of no kind. */
export const Distance = { unknown: 0, url: 1, protocol: 2, package: 3, alias: 4, path: 5 } as const;

export function distanceOf(source: string): number {
  if (/^(?:\/|\.\.?(?:\/|$))/.test(source)) return Distance.path;
  if (/^(?:[#~$%]|@(?:\/|$))/.test(source)) return Distance.alias;
  if (source[0] === "@") return /^@[a-z\d-]/.test(source) ? Distance.package : Distance.unknown;
  const rest = /^[a-z\d_-][a-z\d_.-]*(.*)/s.exec(source)?.[1];
  if (rest === undefined) return Distance.unknown;
  if (rest === "" || rest[0] === "/") return Distance.package;
  if (rest.startsWith(":/")) return Distance.url;
  return /^:[a-z\d@_-]/.test(rest) ? Distance.protocol : Distance.unknown;
}

function hasProtocol(source: string, protocol: string): boolean {
  return source.startsWith(protocol) && distanceOf(source) === Distance.protocol;
}

type SourceTest = (source: string) => boolean;

const PREDEFINED = new Map<string, SourceTest>([
  [":ALIAS:", (source) => distanceOf(source) === Distance.alias],
  [":BUN:", (source) => source === "bun" || hasProtocol(source, "bun:")],
  [":NODE:", (source) => hasProtocol(source, "node:") || isBuiltin(source)],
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
