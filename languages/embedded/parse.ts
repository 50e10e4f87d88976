import { extname } from "node:path";
import type { Source } from "../../analyzer/host.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import { dialectOf } from "../css/dialect.js";
import { parseStyleSheet } from "../css/parser/parse.js";
import { type CodeElement, type Framework, findCodeElements } from "./elements.js";
import { findFrontMatter, frontMatterProgram, pagePrograms } from "./pages.js";
import { isJavaScript, type Program, parseProgram } from "./scripts.js";
import { svelteProgram } from "./svelte.js";
import { vueProgram } from "./vue.js";

/** Parses the scripts and plain styles of a Vue, Svelte, Astro or HTML file. The markup itself is not linted. */
export function parseEmbedded(source: Source): SourceFile[] {
  const { text } = source;
  const framework = extname(source.path).slice(1) as Framework;
  const frontMatter = framework === "astro" ? findFrontMatter(text) : undefined;
  const elements = findCodeElements(text, framework, frontMatter?.end).filter(
    ({ start, end }) => text.slice(start, end).trim() !== "",
  );
  const programs = programsOf(text, framework, elements.filter(isJavaScript), frontMatter);
  const files: SourceFile[] = [
    ...programs.map((program) => parseProgram(source, program)),
    ...elements.filter(isPlainCss).map((style) => parseStyle(source, framework, style)),
  ];
  return framework === "html" ? files.filter((file) => !isServerTemplate(file)) : files;
}

function programsOf(text: string, framework: Framework, scripts: CodeElement[], frontMatter?: Range): Program[] {
  if (framework === "vue") return scripts.length > 0 ? [vueProgram(text, scripts)] : [];
  if (framework === "svelte") return scripts.length > 0 ? [svelteProgram(text, scripts)] : [];
  return [...(frontMatter ? [frontMatterProgram(text, frontMatter)] : []), ...pagePrograms(text, scripts, framework)];
}

function isPlainCss({ tag, attributes }: CodeElement): boolean {
  const isCss = (attributes.get("lang") ?? "css") === "css" && (attributes.get("type") || "text/css") === "text/css";
  return tag === "style" && isCss;
}

function parseStyle(source: Source, framework: Framework, style: CodeElement): SourceFile {
  const dialect = dialectOf(source);
  const cssModules = dialect.cssModules || style.attributes.has("module");
  return parseStyleSheet(source, { ...dialect, cssModules, framework }, { start: style.start, end: style.end });
}

/** Code with `{{ … }}` or `<% … %>` in it becomes JavaScript or CSS only once a server has filled those in. */
function isServerTemplate(file: SourceFile): boolean {
  return file.syntax.errors.length > 0 && file.regions.some((region) => /\{[{%]|<[%?]/.test(file.slice(region)));
}
