import { extname } from "node:path";
import type { Source } from "../../analyzer/host.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import { dialectOf } from "../css/dialect.js";
import { parseStyleSheet } from "../css/parser/parse.js";
import { type CodeElement, type Framework, findCodeElements } from "./elements.js";
import { findFrontMatter, pagePrograms, parseFrontMatter } from "./pages.js";
import { isJavaScript, parseProgram } from "./scripts.js";
import { parseSvelteScripts } from "./svelte.js";
import { vueProgram } from "./vue.js";

/** Parses the scripts and plain styles of a Vue, Svelte, Astro or HTML file. The markup itself is not linted. */
export function parseEmbedded(source: Source): SourceFile[] {
  const { text } = source;
  const framework = extname(source.path).slice(1).toLowerCase() as Framework;
  const frontMatter = framework === "astro" ? findFrontMatter(text) : undefined;
  const elements = findCodeElements(text, framework, frontMatter?.end).filter(
    ({ start, end }) => text.slice(start, end).trim() !== "",
  );
  const files = [
    ...parseScripts(source, framework, elements.filter(isJavaScript), frontMatter),
    ...elements.filter(isPlainCss).map((style) => parseStyle(source, framework, style)),
  ];
  return framework === "html" ? files.filter((file) => !isServerTemplate(file)) : files;
}

function parseScripts(source: Source, framework: Framework, scripts: CodeElement[], frontMatter?: Range): SourceFile[] {
  if (framework === "vue") return scripts.length > 0 ? [parseProgram(source, vueProgram(source.text, scripts))] : [];
  if (framework === "svelte") return scripts.length > 0 ? [parseSvelteScripts(source, scripts)] : [];
  const files = pagePrograms(source.text, scripts, framework).map((program) => parseProgram(source, program));
  return frontMatter ? [parseFrontMatter(source, frontMatter), ...files] : files;
}

function isPlainCss({ tag, attributes }: CodeElement): boolean {
  const isCss = (attributes.get("lang") ?? "css") === "css" && (attributes.get("type") || "text/css") === "text/css";
  return tag === "style" && isCss;
}

function parseStyle(source: Source, framework: Framework, style: CodeElement): SourceFile {
  // Biome skips these styles by default, so a project has had no cause to configure their parser.
  const dialect = dialectOf(source, { tailwindDirectives: true });
  const cssModules = dialect.cssModules || style.attributes.has("module");
  return parseStyleSheet(source, { ...dialect, cssModules, framework }, { start: style.start, end: style.end });
}

/** Code with `{{ … }}` or `<% … %>` in it becomes JavaScript or CSS only once a server has filled those in. */
function isServerTemplate(file: SourceFile): boolean {
  return file.syntax.errors.length > 0 && file.regions.some((region) => /\{[{%]|<[%?]/.test(file.slice(region)));
}
