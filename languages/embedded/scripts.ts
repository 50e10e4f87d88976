import type { Source } from "../../analyzer/host.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range, Syntax } from "../../analyzer/syntax.js";
import { dialectOf, type Embedding, type JsDialect } from "../js/dialect.js";
import type { JsFile } from "../js/file.js";
import { parseScript } from "../js/parse.js";
import type { CodeElement } from "./elements.js";
import { namesIn } from "./markup-names.js";

/** Code inside markup that makes up one program. */
export interface Program {
  readonly regions: readonly Range[];
  /** The extension that a file with this code would have. */
  readonly extension: string;
  readonly sourceType?: JsDialect["sourceType"];
  /** What the framework or the page declares. */
  readonly globals: readonly string[];
  readonly embedding: Embedding;
}

interface HtmlConfiguration {
  readonly html?: { readonly experimentalFullSupportEnabled?: boolean };
}

/** Whether Biome parses a component's markup, and so finds all of its scripts and styles. */
export function hasFullSupport({ configuration }: Source): boolean {
  return (configuration as HtmlConfiguration).html?.experimentalFullSupportEnabled === true;
}

export function parseProgram(source: Source, program: Program): JsFile {
  const { regions, extension, sourceType = "module", globals } = program;
  const embedding = {
    ...program.embedding,
    hasFullSupport: program.embedding.framework === "html" || hasFullSupport(source),
  };
  const dialect = dialectOf(source, extension);
  return parseScript(source, { ...dialect, sourceType, embedding, globals: [...dialect.globals, ...globals] }, regions);
}

/** Changes what the parser has just returned. A copy would share the tree, which belongs to one file. */
export function amend<File extends SourceFile>(file: File, changes: Partial<Syntax>): File {
  Object.assign(file.syntax, changes);
  return file;
}

const JS_TYPE = /^(?:|module|ts|(?:text|application)\/(?:javascript|ecmascript|typescript|babel))$/i;

export function isJavaScript({ tag, attributes }: CodeElement): boolean {
  const lang = attributes.get("lang") ?? "js";
  return (
    tag === "script" && JS_TYPE.test(attributes.get("type") ?? "") && /^(?:[jt]sx?|(?:java|type)script)$/.test(lang)
  );
}

/** The extension whose syntax covers all of `scripts`. */
export function extensionOf(scripts: readonly CodeElement[]): string {
  const languages = scripts.map(({ attributes }) => attributes.get("lang") ?? attributes.get("type") ?? "");
  const base = languages.some((language) => /^ts|typescript/.test(language)) ? ".ts" : ".js";
  return languages.some((language) => language.endsWith("sx")) ? `${base}x` : base;
}

/** The type parameters that an attribute such as `generic="T extends Item, U"` declares. */
export function typeParametersOf(scripts: readonly CodeElement[], attribute: string): string[] {
  return scripts.flatMap(({ attributes }) =>
    (attributes.get(attribute) ?? "")
      .split(",")
      .flatMap((parameter) => namesIn(parameter.replace(/^\s*const\s/, "")).slice(0, 1)),
  );
}
