import type { Parser } from "../analyzer/source-file.js";
import { isJsPath } from "./js/dialect.js";
import { isJsonPath } from "./json/dialect.js";

/** A kind of file that can be linted. */
export interface FileType {
  /** The configuration section that governs it. */
  readonly section: "javascript" | "json" | "css" | "graphql" | "html";
  /** Imports the parser, so that a run pays only for the languages that it meets. */
  loadParser(): Promise<Parser>;
}

const JAVASCRIPT: FileType = {
  section: "javascript",
  loadParser: async () => (await import("./js/parse.js")).parseJs,
};

const JSON_DOCUMENT: FileType = {
  section: "json",
  loadParser: async () => (await import("./json/parse.js")).parseJson,
};

const CSS: FileType = {
  section: "css",
  loadParser: async () => (await import("./css/parser/parse.js")).parseCss,
};

const GRAPHQL: FileType = {
  section: "graphql",
  loadParser: async () => (await import("./graphql/parse.js")).parseGraphql,
};

const COMPONENT: FileType = {
  section: "javascript",
  loadParser: async () => (await import("./embedded/parse.js")).parseEmbedded,
};

const SVELTE_MODULE: FileType = {
  section: "javascript",
  loadParser: async () => (await import("./embedded/svelte.js")).parseSvelteModule,
};

const PAGE: FileType = { ...COMPONENT, section: "html" };

/** By the extension, in any case. */
export function fileTypeOf(path: string): FileType | undefined {
  if (isJsPath(path)) return /\.svelte\.(?:\w+\.)?[jt]s$/i.test(path) ? SVELTE_MODULE : JAVASCRIPT;
  if (isJsonPath(path)) return JSON_DOCUMENT;
  if (/\.css$/i.test(path)) return CSS;
  if (/\.(?:graphqls?|gql)$/i.test(path)) return GRAPHQL;
  if (/\.(?:vue|svelte|astro)$/i.test(path)) return COMPONENT;
  return /\.html$/i.test(path) ? PAGE : undefined;
}
