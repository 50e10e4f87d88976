import type { Range } from "ecotone";

const REST_OF_LINE = /(?:[^\S\r\n]+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

/** Where the spaces and comments that follow `offset` on its line end. They belong to the code before them. */
export function trailEnd(text: string, offset: number, limit: number = text.length): number {
  REST_OF_LINE.lastIndex = offset;
  REST_OF_LINE.test(text);
  return Math.min(REST_OF_LINE.lastIndex, limit);
}

/** The number of line breaks in the whitespace that `range` starts with. */
export function leadingBreaks(text: string, { start, end }: Range): number {
  let count = 0;
  for (let index = start; index < end && text.charCodeAt(index) <= 0x20; index++) if (text[index] === "\n") count++;
  return count;
}

/** Whether code on the same line after `trail` would be swallowed by a comment. */
export function endsInLineComment(trail: string): boolean {
  return /\/\/.*$/.test(trail.replace(/\/\*[\s\S]*?\*\//g, ""));
}
