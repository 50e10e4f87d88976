import { type OxcError, type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from "oxc-parser";
import { type Comment, refuseDeepNesting } from "../../../analyzer/syntax.js";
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

let canTransferRaw = true;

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

function transfer(code: string, options: ParserOptions): ParseResult {
  if (canTransferRaw && rawTransferSupported()) {
    try {
      return parseSync("", code, { ...options, rawTransfer: true });
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      // Raw transfer reserves gigabytes of address space, which a limited process does not have.
      canTransferRaw = false;
    }
  }
  return parseSync("", code, options);
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && error.message.includes("call stack");
}
