import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type * as Lsp from "vscode-languageserver/node";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { splitCategory } from "../../analyzer/category.js";
import type { Edit } from "../../analyzer/edits/edit.js";
import type { Range } from "../../analyzer/syntax.js";
import type { Diagnostic } from "../../workspace/index.js";

const SEVERITIES = { error: 1, warn: 2, info: 3 } as const;
/** Editors fade what carries this tag. */
const UNNECESSARY: Lsp.DiagnosticTag = 1;
const UNUSED_CODE = /^no(?:Unused(?:Variables|Imports|FunctionParameters|Labels|PrivateClassMembers)|Unreachable)$/;

const EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ["javascript", "js"],
  ["javascriptreact", "jsx"],
  ["typescript", "ts"],
  ["typescriptreact", "tsx"],
  ...["json", "jsonc", "css", "graphql", "vue", "svelte", "astro", "html"].map((id) => [id, id] as const),
]);

export function toLspDiagnostic(document: TextDocument, diagnostic: Diagnostic, page?: string): Lsp.Diagnostic {
  const { category, severity, message, why, help, details, start = 0, end = start } = diagnostic;
  return {
    range: rangeOf(document, { start, end }),
    severity: SEVERITIES[severity],
    source: "ecotone",
    code: category,
    codeDescription: page === undefined ? undefined : { href: page },
    message: [message, why, help].filter(Boolean).join("\n"),
    tags: UNUSED_CODE.test(splitCategory(category).name ?? "") ? [UNNECESSARY] : undefined,
    relatedInformation: details?.map((detail) => ({
      location: { uri: document.uri, range: rangeOf(document, detail) },
      message: detail.message,
    })),
  };
}

export function toTextEdits(document: TextDocument, edits: readonly Edit[]): Lsp.TextEdit[] {
  return edits.map((edit) => ({ range: rangeOf(document, edit), newText: edit.text }));
}

export function offsetsOf(document: TextDocument, { start, end }: Lsp.Range): Range {
  return { start: document.offsetAt(start), end: document.offsetAt(end) };
}

function rangeOf(document: TextDocument, { start, end }: Range): Lsp.Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

/** `undefined` for anything but a local file. */
export function pathOf(uri: string): string | undefined {
  try {
    return resolve(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

/** The file name under which a buffer that was never saved is linted. */
export function untitledName(uri: string, languageId: string): string | undefined {
  const extension = uri.startsWith("untitled:") ? EXTENSIONS.get(languageId) : undefined;
  return extension && `untitled.${extension}`;
}
