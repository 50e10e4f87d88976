import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { format } from "oxfmt";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { SyntaxNode } from "../../analyzer/syntax.js";
import type { FormatRequest } from "./options.js";

export type Printed = { readonly code: string } | { readonly refusal: string };

interface Answer {
  readonly code: string;
  readonly errors: readonly { readonly message: string }[];
}

/** oxfmt recurses natively, and 500 nested CSS blocks kill the process that runs it. */
const SAFE_DEPTH = 150;

const APART = `
  const [url, fileName, options] = process.argv.slice(1);
  const text = require("node:fs").readFileSync(0, "utf8");
  import(url).then(async ({ format }) => console.log(JSON.stringify(await format(fileName, text, JSON.parse(options)))));
`;

/** Formats `text`, which has the structure of `file`. */
export async function runOxfmt(file: SourceFile, text: string, request: FormatRequest): Promise<Printed> {
  const answer = isShallow(file) ? await format(request.fileName, text, request.options) : formatApart(text, request);
  if (!answer) return { refusal: "The file is nested too deeply to be formatted." };
  const [error] = answer.errors;
  return error ? { refusal: `The formatter cannot read this file: ${error.message}` } : { code: answer.code };
}

function isShallow({ syntax, text }: SourceFile): boolean {
  if (text.length < 2 * SAFE_DEPTH) return true;
  for (const nodes of syntax.nodesByType.values()) {
    for (const node of nodes) {
      let depth = 0;
      for (let outer: SyntaxNode | null | undefined = node; outer; outer = outer.parent) depth++;
      if (depth > SAFE_DEPTH) return false;
    }
  }
  return true;
}

function formatApart(text: string, { fileName, options }: FormatRequest): Answer | undefined {
  const url = pathToFileURL(createRequire(import.meta.url).resolve("oxfmt")).href;
  const { status, stdout } = spawnSync(process.execPath, ["--eval", APART, url, fileName, JSON.stringify(options)], {
    input: text,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? JSON.parse(stdout) : undefined;
}
