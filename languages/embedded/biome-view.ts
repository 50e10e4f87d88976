// Biome reads only a part of a component or page. The built-in rules are confined to that part, and plugins are not.
import { contains } from "../../analyzer/ranges.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import { dialectOf, type Embedding } from "../js/dialect.js";
import type { JsFile } from "../js/file.js";
import { parseScript } from "../js/parse.js";
import { semanticModel } from "../js/semantic/model.js";
import { type CodeElement, scriptTagEnds } from "./elements.js";
import { NO_NAMES } from "./markup-names.js";
import { amend } from "./scripts.js";

const KNOWN_TYPE = /^(?:module|text\/javascript|application\/(?:java|ecma)script)$/i;

/** Whether Biome takes a page's script for JavaScript. */
export function hasKnownType({ attributes }: CodeElement): boolean {
  return KNOWN_TYPE.test(attributes.get("type") ?? "module");
}

/** Without full support Biome takes the first `<script>` in the text; in Vue, the first that ends its line. */
export function firstScriptOf(
  text: string,
  framework: "vue" | "svelte",
  scripts: readonly CodeElement[],
): CodeElement | undefined {
  for (const offset of scriptTagEnds(text)) {
    if (framework === "svelte" || /^\r?\n/.test(text.slice(offset, offset + 2))) {
      return scripts.find(({ start }) => start === offset);
    }
  }
  return undefined;
}

/** Without full support Biome finds only a front matter whose fences have their lines to themselves. */
export function hasPlainFences(text: string, { start, end }: Range): boolean {
  const endsLine = (offset: number): boolean => /^[ \t]*(?:[\r\n]|$)/.test(text.slice(offset));
  return endsLine(start) && text.startsWith("---", end) && endsLine(end + 3);
}

/** Hides a freshly parsed file from the built-in rules. They get the `excerpts` instead. */
export function hidden(file: SourceFile, ...excerpts: SourceFile[]): SourceFile {
  return amend(file, { excerpts });
}

/** One script of a program as a file of its own. What the others declare, read and write is like the markup's doing. */
export function excerptOf(whole: JsFile, script: Range): JsFile {
  const embedding = whole.dialect.embedding as Embedding;
  const { references, moduleScope } = whole.get(semanticModel);
  const isOutside = (range: Range): boolean => !contains(script, range);
  const uses = references.filter((use) => isOutside(use) && use.binding?.scope === moduleScope);
  const declared = [...moduleScope.bindings.values()].filter(({ identifier }) => isOutside(identifier));
  const namesOf = (list: typeof uses): string[] => list.map(({ identifier }) => identifier.name);
  const surroundings = {
    ...embedding,
    readNames: new Set([...embedding.readNames, ...namesOf(uses)]),
    writtenNames: new Set([...embedding.writtenNames, ...namesOf(uses.filter(({ isWrite }) => isWrite))]),
    declaredNames: [...(embedding.declaredNames ?? []), ...declared.map(({ name }) => name)],
  };
  return parseScript(whole.source, { ...whole.dialect, embedding: surroundings }, [script]);
}

/** Makes a freshly parsed file keep the suppressions that Biome needs because it knows nothing of the markup. */
export function withIsolation(file: JsFile): JsFile {
  const { source, dialect, regions } = file;
  const embedding = { framework: (dialect.embedding as Embedding).framework, ...NO_NAMES };
  const inIsolation = (): JsFile =>
    parseScript(source, { ...dialect, globals: dialectOf(source).globals, embedding }, regions);
  return amend(file, { inIsolation });
}
