import type { JsonFile, Node, ObjectValue } from "ecotone/json";
import { compareLexicographic } from "../../shared/natural-order.js";
import { isFileAt } from "./known-files.js";

/** The keys that lead from the top of the file to `node`. An array adds the empty key. */
export function keysTo(node: Node): string[] {
  const keys: string[] = [];
  for (let link = node.parent; link; link = link.parent) {
    if (link.type === "Member") keys.push(link.key.name);
    if (link.type === "Array") keys.push("");
  }
  return keys.reverse();
}

/** Whether a well-known tool takes the first of the object's members that matches, or runs them in turn. */
export function hasMeaningfulOrder(file: JsonFile, object: ObjectValue): boolean {
  const keys = keysTo(object);
  const path = keys.join(" ");
  const names = object.members.map(({ key }) => key.name);
  if (keys.at(-1) === "moduleNameMapper") return true;
  if (keys.at(-1) === "transform") return keys[0] === "jest" || /jest[^\\/]*$/.test(file.path);
  if (path.endsWith("compilerOptions paths")) return hasOverlappingPatterns(names);
  if (!isFileAt(file, "package.json")) return false;

  const [field, ...inner] = keys[0] === "publishConfig" ? keys.slice(1) : keys;
  // Of subpaths the most specific wins, but of conditions the first.
  if (field === "exports" || field === "imports") return !names.every((name) => /^[.#]/.test(name));
  if (field === "typesVersions") return inner.length === 0 || hasOverlappingPatterns(names);
  if (path === "resolutions") return new Set(names.map(packageOfPattern)).size < names.length;
  return (path === "scripts" || path === "betterScripts") && runsInListedOrder(object);
}

/** Whether one module name can match two of the patterns, as `app/*` and `*` do. */
function hasOverlappingPatterns(patterns: readonly string[]): boolean {
  const stems = patterns.map((pattern) => ({ stem: pattern.replace(/\*.*/, ""), isOpen: pattern.includes("*") }));
  // In this order, an open pattern comes directly before one that it overlaps.
  stems.sort(
    (left, right) => compareLexicographic(left.stem, right.stem) || Number(right.isOpen) - Number(left.isOpen),
  );
  return stems.some(({ stem, isOpen }, index) => isOpen && stems[index + 1]?.stem.startsWith(stem));
}

/** `@kit/core` for Yarn's `app/@kit/core`. */
function packageOfPattern(pattern: string): string {
  return /(?:@[^/]+\/)?[^/]+$/.exec(pattern)?.[0] ?? pattern;
}

const SEQUENTIAL_WILDCARD = /\b(?:run-s|npm-run-all2?(?!\s+(?:-p|--parallel)\b))\s[^&;|]*\*/;

/** `run-s build:*` runs the matching scripts in the order in which they are listed. */
function runsInListedOrder(scripts: ObjectValue): boolean {
  return scripts.members.some(({ value }) => value.type === "String" && SEQUENTIAL_WILDCARD.test(value.value));
}
