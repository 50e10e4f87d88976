import { extname } from "node:path";
import type { Source } from "../../analyzer/host.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import { dialectOf } from "../css/dialect.js";
import { parseStyleSheet } from "../css/parser/parse.js";
import type { JsFile } from "../js/file.js";
import { excerptOf, firstScriptOf, hasKnownType, hasPlainFences, hidden, withIsolation } from "./biome-view.js";
import { type CodeElement, type Framework, findCodeElements } from "./elements.js";
import { findFrontMatter, pagePrograms, parseFrontMatter } from "./pages.js";
import { hasFullSupport, isJavaScript, parseProgram } from "./scripts.js";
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
  const scripts = elements.filter(isJavaScript);
  const styles = elements.filter(isPlainCss).map((style) => parseStyle(source, framework, style));
  if (framework === "html") {
    return [...parsePageScripts(source, framework, scripts), ...styles].filter((file) => !isServerTemplate(file));
  }
  const programs =
    framework === "astro" ? parseAstro(source, frontMatter, scripts) : parseComponent(source, framework, scripts);
  return [...programs, ...(hasFullSupport(source) ? styles : styles.map((style) => hidden(style)))];
}

function parsePageScripts(source: Source, framework: "astro" | "html", scripts: CodeElement[]): SourceFile[] {
  const areRead = framework === "html" || hasFullSupport(source);
  return pagePrograms(source.text, scripts, framework).map((program, index) => {
    const file = parseProgram(source, program);
    return areRead && hasKnownType(scripts[index] as CodeElement) ? withIsolation(file) : hidden(file);
  });
}

function parseAstro(source: Source, frontMatter: Range | undefined, scripts: CodeElement[]): SourceFile[] {
  const files = parsePageScripts(source, "astro", scripts);
  if (!frontMatter) return files;
  const file = parseFrontMatter(source, frontMatter);
  if (hasFullSupport(source)) return [file, ...files];
  return [hasPlainFences(source.text, frontMatter) ? withIsolation(file) : hidden(file), ...files];
}

function parseComponent(source: Source, framework: "vue" | "svelte", scripts: CodeElement[]): SourceFile[] {
  const parse = (some: CodeElement[]): JsFile =>
    framework === "vue" ? parseProgram(source, vueProgram(source.text, some)) : parseSvelteScripts(source, some);
  if (scripts.length === 0) return [];
  const whole = parse(scripts);
  if (hasFullSupport(source)) {
    const isDivisible = scripts.length > 1 && whole.syntax.errors.length === 0;
    return [isDivisible ? hidden(whole, ...scripts.map((script) => excerptOf(whole, script))) : whole];
  }

  const first = firstScriptOf(source.text, framework, scripts);
  if (!first) return [hidden(whole)];
  const others = scripts.filter((script) => script !== first);
  if (others.length === 0) return [withIsolation(whole)];
  // A syntax error in one script must not cost the other its tree.
  if (whole.syntax.errors.length > 0) return [withIsolation(parse([first])), hidden(parse(others))];
  return [hidden(whole, withIsolation(excerptOf(whole, first)))];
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
