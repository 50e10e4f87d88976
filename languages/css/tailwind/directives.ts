import { resolve } from "node:path";
import type { SharedService, SharedValue, Source } from "../../../analyzer/host.js";
import { defineService } from "../../../analyzer/service.js";
import type { AtRule } from "../nodes.js";
import { parseStyleSheet } from "../parser/parse.js";
import { ImportResolver } from "./imports.js";

interface Reading {
  readonly directives: readonly AtRule[];
  /** Each file that was asked for, with its text. */
  readonly texts: ReadonlyMap<string, string | undefined>;
}

const DIRECTIVES = ["theme", "utility", "custom-variant"];
const DIALECT = { cssModules: false, tailwindDirectives: true, allowWrongLineComments: false };

/** By the configured path. Each use checks a reading against the files, so there is nothing to update or to answer. */
const tailwindReadings: SharedService<SharedValue & { readonly byPath: Map<string | undefined, Reading> }> = {
  name: "tailwind",
  start: () => ({ byPath: new Map(), update: () => undefined, answer: () => "" }),
};

/**
 * The `@theme`, `@utility` and `@custom-variant` rules of the style sheet that `tailwind.stylesheet` names and of all
 * that it imports, in the order in which they apply. Every file gets the same array until one of those changes.
 */
export const tailwindDirectives = defineService(function tailwindDirectives({ source }): readonly AtRule[] {
  const configured = (source.configuration as { tailwind?: { stylesheet?: string } }).tailwind?.stylesheet;
  const { byPath } = source.host.share(tailwindReadings);
  const known = byPath.get(configured);
  // Asking again also tells the cache that this file's result rests on them.
  if (known && [...known.texts].every(([each, text]) => source.host.readFile(each) === text)) return known.directives;
  const reading: Reading =
    configured === undefined
      ? { directives: [], texts: new Map() }
      : readFrom(resolve(source.host.root, configured), source);
  byPath.set(configured, reading);
  return reading.directives;
});

function readFrom(entry: string, source: Source): Reading {
  const texts = new Map<string, string | undefined>();
  const read = (path: string): string | undefined => texts.set(path, source.host.readFile(path)).get(path);
  const resolver = new ImportResolver(source.host.root, read);
  const bySheet = new Map<string, readonly AtRule[]>();

  function directivesOf(path: string): readonly AtRule[] {
    const known = bySheet.get(path);
    if (known || !resolver.isInProject(path)) return known ?? [];
    // A sheet that imports itself, however indirectly, finds nothing there.
    bySheet.set(path, []);
    const text = (read(path) ?? "").replace(/^\uFEFF/, "");
    const rules = parseStyleSheet({ ...source, path, text }, DIALECT).nodes("AtRule");
    const directives = rules.flatMap((rule) => {
      const [target] = rule.prelude;
      const imported = rule.name === "import" && target?.type === "String" && resolver.resolve(target.value, path);
      if (imported) return directivesOf(imported);
      return DIRECTIVES.includes(rule.name) ? rule : [];
    });
    bySheet.set(path, withoutIdleRepeats(directives));
    return directivesOf(path);
  }

  return { directives: directivesOf(entry), texts };
}

/** Of a sheet that is imported many times, the first time places its variants and the last one sets its values. */
function withoutIdleRepeats(rules: readonly AtRule[]): AtRule[] {
  const last = new Map(rules.map((rule, index) => [rule, index]));
  const seen = new Set<AtRule>();
  return rules.filter((rule, index) => last.get(rule) === index || (!seen.has(rule) && seen.add(rule)));
}
