// The parts of oxc-parser that are used one by one, so that its other deserializers and visitors need not load.

declare module "oxc-parser/src-js/bindings" {
  import type { ParserOptions } from "oxc-parser";
  export function rawTransferSupported(): boolean;
  export function parseSync(filename: string, text: string, options: ParserOptions): unknown;
  export function parseRawSync(
    filename: string,
    buffer: ArrayBufferLike,
    start: number,
    length: number,
    options: ParserOptions,
  ): void;
}

declare module "oxc-parser/src-js/wrap" {
  import type { ParseResult } from "oxc-parser";
  export function wrap(result: unknown): ParseResult;
}

declare module "oxc-parser/src-js/raw-transfer/common" {
  export function prepareRaw(text: string): { buffer: Uint8Array; sourceStartPos: number; sourceByteLen: number };
  export function returnBufferToCache(buffer: Uint8Array): void;
}

declare module "oxc-parser/src-js/generated/deserialize/ts" {
  import type { ParseResult } from "oxc-parser";
  export function deserialize(buffer: Uint8Array, text: string, start: number, length: number): ParseResult;
}

declare module "oxc-parser/src-js/generated/deserialize/*_range" {
  export function deserialize(
    buffer: Uint8Array,
    text: string,
    start: number,
    length: number,
  ): import("./estree.js").Estree;
}

declare module "oxc-parser/src-js/generated/visit/keys" {
  const visitorKeys: Readonly<Record<string, readonly string[]>>;
  export default visitorKeys;
}
