import { defineService } from "../../analyzer/service.js";
import type { SourceFile } from "../../analyzer/source-file.js";
import type { CommentSyntax } from "../comment-syntax.js";

export const graphqlComments: CommentSyntax = {
  ownLine(file, offset, content) {
    return file.get(blockStrings).some(({ start, end }) => start < offset && offset < end) ? undefined : `# ${content}`;
  },
};

const STRING_OR_COMMENT = /"""(?:\\"""|[\s\S])*?"""|"(?:\\.|[^"\\\n])*"|#.*/g;

const blockStrings = defineService(({ text }: SourceFile) =>
  Array.from(text.matchAll(STRING_OR_COMMENT))
    .filter(([token]) => token.startsWith('"""'))
    .map((match) => ({ start: match.index, end: match.index + match[0].length })),
);
