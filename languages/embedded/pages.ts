import type { Source } from "../../analyzer/host.js";
import type { Range } from "../../analyzer/syntax.js";
import type { JsFile } from "../js/file.js";
import type { CodeElement } from "./elements.js";
import { NO_NAMES, namesIn, namesUsedBy, textOutside } from "./markup-names.js";
import { amend, extensionOf, type Program, parseProgram } from "./scripts.js";

const FRONT_MATTER = /^(?:\s|<!--(?:(?!-->)[\s\S])*-->)*---([\s\S]*?^)[ \t]*---/dmy;
const DECLARED_NAME = /\b(?:var|let|const|class|function\s*\*?)\s+([\w$]+)/g;

/** The code between the `---` fences at the top of an Astro file. */
export function findFrontMatter(text: string): Range | undefined {
  FRONT_MATTER.lastIndex = 0;
  const [start, end] = FRONT_MATTER.exec(text)?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** The markup sees all that the front matter declares, and Astro reads the type `Props`. */
export function parseFrontMatter(source: Source, frontMatter: Range): JsFile {
  const file = parseProgram(source, {
    regions: [frontMatter],
    extension: ".ts",
    globals: ["Astro", "Fragment"],
    embedding: { framework: "astro", ...namesUsedBy(`${textOutside(source.text, [frontMatter])} Props`) },
  });
  // Astro puts the code in a function, so it may `return` a response.
  const returns = new Set(file.nodes("ReturnStatement").map(({ start }) => start));
  return amend(file, { errors: file.syntax.errors.filter(({ start }) => !returns.has(start)) });
}

/** Each script of a page is a program. The classic ones share the global scope, with scripts in other files too. */
export function pagePrograms(text: string, scripts: readonly CodeElement[], framework: "astro" | "html"): Program[] {
  const codeOf = ({ start, end }: Range): string => text.slice(start, end);
  // Astro bundles a script that has no attributes, as a TypeScript module.
  const isBundled = ({ attributes }: CodeElement): boolean => framework === "astro" && attributes.size === 0;
  const isClassic = (script: CodeElement): boolean => !isBundled(script) && script.attributes.get("type") !== "module";
  const shared = scripts
    .filter(isClassic)
    .flatMap((script) => Array.from(codeOf(script).matchAll(DECLARED_NAME), ([, name = ""]) => name));
  const injected =
    framework === "astro" ? Array.from(text.matchAll(/define:vars=\{\{([^}]*)/g), ([, vars]) => vars) : [];
  const globals = [...shared, ...namesIn(injected.join(" "))];

  return scripts.map((script): Program => {
    const common = { regions: [script], extension: isBundled(script) ? ".ts" : extensionOf([script]), globals };
    if (!isClassic(script)) return { ...common, embedding: { framework, ...NO_NAMES } };
    const names = new Set(namesIn(codeOf(script)));
    return { ...common, sourceType: "script", embedding: { framework, readNames: names, writtenNames: names } };
  });
}
