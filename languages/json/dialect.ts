import type { Source } from "../../analyzer/host.js";

/** What a JSON file may contain beyond the standard. */
export interface JsonDialect {
  readonly allowComments: boolean;
  readonly allowTrailingCommas: boolean;
}

const JSONC_EXTENSION =
  /\.(?:jsonc|code-snippets|code-workspace|sublime-(?:build|commands|completions|keymap|macro|menu|mousemap|project|settings|theme|workspace)|sublime_(?:metrics|session))$/i;
const JSON_EXTENSION = /\.(?:json|jsonld|webapp|webmanifest)$|[\\/]mcmod\.info$/i;

const WITH_COMMENTS = /\/(?:(?:\.eslintrc|jest\.config|tslint|turbo)\.json|turbo\.jsonc)$/;
const WITH_TRAILING_COMMAS =
  /\/(?:[jt]sconfig|tsconfig\.[^/]*|\.babelrc|babel\.config|\.?devcontainer|\.hintrc|\.oxlintrc|api-documenter|api-extractor|deno|dprint|jsr|language-configuration|nx|project|typedoc|typescript)\.json$/;
const EDITOR_SETTINGS = /\/(?:\.vscode|\.zed|\.cursor|(?:Code|Cursor)\/User|\.config\/zed)\/[^/]*\.json$/;
const CONFIGURATION = /\/(?:biome|ecotone)\.jsonc$/;

export function isJsonPath(path: string): boolean {
  return JSON_EXTENSION.test(path) || JSONC_EXTENSION.test(path);
}

/** The file's name decides, unless `json.parser` does. A configuration cannot outlaw its own syntax. */
export function dialectOf(source: Source): JsonDialect {
  const parser = (source.configuration as { json?: { parser?: Partial<JsonDialect> } }).json?.parser;
  const path = source.path.replaceAll("\\", "/");
  if (CONFIGURATION.test(path)) return { allowComments: true, allowTrailingCommas: true };
  const hasOnlyComments = WITH_COMMENTS.test(path);
  const hasBoth =
    !hasOnlyComments && (JSONC_EXTENSION.test(path) || WITH_TRAILING_COMMAS.test(path) || EDITOR_SETTINGS.test(path));
  return {
    allowComments: parser?.allowComments ?? (hasOnlyComments || hasBoth),
    allowTrailingCommas: parser?.allowTrailingCommas ?? hasBoth,
  };
}
