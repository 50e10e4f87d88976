import { defineService } from "ecotone";
import type { JsFile } from "ecotone/js";

const LINK = /\{@link(?:code|plain)?\s+([\w$]+)/g;
const TYPED_TAG =
  /@(?:param|type|typedef|returns?|property|throws|satisfies|template|extends|implements)\s*\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/** The names that the file's doc comments link to, or use in a type. */
export const namesInDocComments = defineService(function namesInDocComments(file: JsFile): ReadonlySet<string> {
  const names = new Set<string>();
  for (const { type, value } of file.comments) {
    if (type !== "Block" || !value.startsWith("*") || !value.includes("{")) continue;
    for (const [, name = ""] of value.matchAll(LINK)) names.add(name);
    for (const [, text = ""] of value.matchAll(TYPED_TAG)) for (const name of text.split(/[^\w$]+/)) names.add(name);
  }
  return names;
});
