import { firstIndexFrom } from "../../analyzer/ranges.js";
import { defineService } from "../../analyzer/service.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import type { CommentSyntax } from "../comment-syntax.js";
import type { JsFile } from "./file.js";

export const jsComments: CommentSyntax = {
  ownLine(file, offset, content) {
    if (isInLiteral(file, offset)) return undefined;
    const text = lastFrom(file.get(landmarks).jsxTexts, offset);
    if (!text || offset > text.end) return `// ${content}`;
    // JSX joins two lines of text with a space, which an expression between them would remove.
    const splitsText = offset < text.end && /\S/.test(file.text.slice(text.start, offset));
    return splitsText ? undefined : `{/* ${content} */}`;
  },

  inline(file, offset, content) {
    if (isInLiteral(file, offset)) return undefined;
    const { jsxTexts, jsxChildStarts } = file.get(landmarks);
    if (jsxChildStarts.has(offset)) return `{/* ${content} */}`;
    if (offset < (lastFrom(jsxTexts, offset)?.end ?? 0)) return undefined;
    return `${/[/<]/.test(file.text[offset - 1] ?? "") ? " " : ""}/* ${content} */ `;
  },
};

const landmarks = defineService((source: SourceFile) => {
  const file = source as JsFile;
  const children = file.nodes("JSXElement", "JSXFragment").flatMap((element) => element.children);
  const closers = file.nodes("JSXClosingElement", "JSXClosingFragment");
  return {
    literals: file.nodes("Literal", "TemplateElement"),
    jsxTexts: file.nodes("JSXText"),
    jsxChildStarts: new Set([...children, ...closers].map(({ start }) => start)),
  };
});

function isInLiteral(file: SourceFile, offset: number): boolean {
  if (offset === 0 && file.text.startsWith("#!")) return true;
  return offset < (lastFrom(file.get(landmarks).literals, offset - 1)?.end ?? 0);
}

/** The last of the sorted `ranges` that starts at `offset` or before it. */
function lastFrom(ranges: readonly Range[], offset: number): Range | undefined {
  return ranges[firstIndexFrom(ranges, offset + 1) - 1];
}
