import type { OxcError, ParseResult, ParserOptions } from "oxc-parser";
import { parseRawSync, parseSync, rawTransferSupported } from "oxc-parser/src-js/bindings";
import { deserialize } from "oxc-parser/src-js/generated/deserialize/ts";
import { prepareRaw, returnBufferToCache } from "oxc-parser/src-js/raw-transfer/common";
import { wrap } from "oxc-parser/src-js/wrap";
import { type Comment, refuseDeepNesting } from "../../../analyzer/syntax.js";
import type { JsDialect } from "../dialect.js";
import type { Node, Program } from "../nodes.generated.js";
import { link } from "./link.js";

export type { OxcError };
export type OxcOptions = Required<Pick<ParserOptions, "lang" | "sourceType">>;

export interface OxcResult {
  readonly program: Program;
  readonly nodesByType: ReadonlyMap<string, readonly Node[]>;
  readonly comments: readonly Comment[];
  readonly errors: readonly OxcError[];
}

let canTransferRaw = rawTransferSupported();

export function oxcOptions({ isTypeScript, isJsx, isDeclaration, sourceType }: JsDialect): OxcOptions {
  const typeScript = isDeclaration ? "dts" : isJsx ? "tsx" : "ts";
  const javaScript = isJsx ? "jsx" : "js";
  return { lang: isTypeScript ? typeScript : javaScript, sourceType: sourceType === "script" ? "commonjs" : "module" };
}

/** A linked TS-ESTree, with the same fields for JavaScript as for TypeScript. */
export function parseWithOxc(code: string, options: OxcOptions): OxcResult {
  try {
    const result = transfer(code, { ...options, astType: "ts", preserveParens: false });
    const program = result.program as unknown as Program;
    return { program, nodesByType: link(program), comments: result.comments, errors: result.errors };
  } catch (error) {
    if (isStackOverflow(error)) refuseDeepNesting();
    throw error;
  }
}

/** The syntax errors, and those that take scopes to find, such as a redeclaration. No tree is built for them. */
export function allErrorsIn(code: string, options: OxcOptions): readonly OxcError[] {
  return wrap(parseSync("", code, { ...options, showSemanticErrors: true })).errors;
}

function transfer(code: string, options: ParserOptions): ParseResult {
  const read = (buffer: Uint8Array, start: number, length: number) => deserialize(buffer, code, start, length);
  return parseIntoBuffer(code, options, read) ?? wrap(parseSync("", code, options));
}

/** Parses into memory that both sides share, and lends that to `read`. Nothing where that cannot be done. */
export function parseIntoBuffer<Result>(
  code: string,
  options: ParserOptions,
  read: (buffer: Uint8Array, sourceStart: number, sourceLength: number) => Result,
): Result | undefined {
  const raw = hasTooManyImports(code) ? undefined : reserve(code);
  if (!raw) return undefined;
  const { buffer, sourceStartPos, sourceByteLen } = raw;
  try {
    parseRawSync("", buffer.buffer, sourceStartPos, sourceByteLen, options);
    return read(buffer, sourceStartPos, sourceByteLen);
  } finally {
    returnBufferToCache(buffer);
  }
}

/** Raw transfer gives each import statement room for every imported name, and aborts when its 2 GiB are full. */
function hasTooManyImports(code: string): boolean {
  if (code.length < 40_000) return false;
  const statements = code.match(/import\b[^"']*/g) ?? [];
  const names = statements.reduce((total, statement) => total + statement.split(/,|\bimport\b/).length - 1, 0);
  return statements.length * names > 10_000_000;
}

function reserve(code: string): ReturnType<typeof prepareRaw> | undefined {
  try {
    return canTransferRaw ? prepareRaw(code) : undefined;
  } catch {
    // Raw transfer reserves gigabytes of address space, which a limited process does not have.
    canTransferRaw = false;
    return undefined;
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
