import type { Source } from "../../analyzer/host.js";
import type { Range } from "../../analyzer/syntax.js";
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

export function parseProgram(source: Source, program: Program): JsFile {
  const { regions, extension, sourceType = "module", globals, embedding } = program;
  const dialect = dialectOf(source, extension);
  return parseScript(source, { ...dialect, sourceType, embedding, globals: [...dialect.globals, ...globals] }, regions);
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
