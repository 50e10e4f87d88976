import { dirname } from "node:path";
import type * as Lexer from "cjs-module-lexer";
import { applyEdits } from "../../../analyzer/edits/edit.js";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { bySourceOrder } from "../../../analyzer/ranges.js";
import { needsCompiling } from "./compile.js";
import { asFunctionBody } from "./module-text.js";
import type { ModuleFile, Target } from "./space.js";

type Meaning = "value" | "type" | "absent";

const lexer = lazyPackage<typeof Lexer>("cjs-module-lexer");

/** The names that Node lets an ES module import from a CommonJS module or JSON file. Nothing for an ES module. */
export function commonJsNamesOf(file: ModuleFile, seen: Set<string> = new Set()): string[] | undefined {
  const { path, space } = file;
  if (path.endsWith(".node") || seen.has(path)) return [];
  if (path.endsWith(".json")) return memberNamesOf(space.run(file));
  seen.add(path);

  const isParsed = space.isOwn || needsCompiling(path);
  if (isParsed ? space.textOf(file).format === "module" : file.isDeclaredModule) return undefined;
  try {
    const { exports, reexports } = lexer().parse(isParsed ? asFunctionBody(space.textOf(file)) : space.read(path));
    const others = reexports.filter((each) => space.resolve(each, dirname(path), "require"));
    const targets = others.flatMap((each) => space.find(each, path, "require") ?? []);
    return [...exports, ...targets.flatMap((target) => ("path" in target && commonJsNamesOf(target, seen)) || [])];
  } catch (error) {
    return !isParsed && Object(error).code === "ERR_LEXER_ESM_SYNTAX" ? undefined : [];
  }
}

/** The code of an ES module. In TypeScript it may pass on another's type without saying `type`, which Node would refuse. */
export function withoutForwardedTypes(file: ModuleFile): string {
  const { code, forwards } = file.space.textOf(file);
  const ofTypes = (needsCompiling(file.path) ? forwards : []).filter(
    ({ from }) => meaningOf(from.name, file.space.find(from.source, file.path, "import"), new Set()) === "type",
  );
  const edits = new Map(ofTypes.flatMap(({ removals }) => removals).map((edit) => [edit.start, edit]));
  return applyEdits(code, [...edits.values()].sort(bySourceOrder));
}

function meaningOf(name: string, target: Target | undefined, seen: Set<string>): Meaning {
  if (!target || seen.has(`${name} ${"path" in target ? target.path : target.name}`)) return "absent";
  if (name === "default" && "name" in target) return "value";
  if ("name" in target) return name in target.exports ? "value" : "type";
  seen.add(`${name} ${target.path}`);

  const { path, space } = target;
  const names = commonJsNamesOf(target);
  if (names) return name === "default" || space.isOwn || names.includes(name) ? "value" : "type";
  const { exports, declaredExports, forwards, stars, hasTypeStar } = space.textOf(target);
  const forward = forwards.find((each) => each.name === name)?.from;
  if (forward) return meaningOf(forward.name, space.find(forward.source, path, "import"), seen);
  if (exports.has(name)) return "value";

  const inherited =
    name === "default" ? [] : stars.map((star) => meaningOf(name, space.find(star, path, "import"), seen));
  if (inherited.includes("value")) return "value";
  // JavaScript's types are in a file beside it.
  return declaredExports.has(name) || hasTypeStar || inherited.includes("type") || !needsCompiling(path)
    ? "type"
    : "absent";
}

function memberNamesOf(json: unknown): string[] {
  return typeof json === "object" && json !== null && !Array.isArray(json) ? Object.keys(json) : [];
}
