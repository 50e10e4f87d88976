const NEXT_LINE_DIRECTIVE = /@ts-(?:ignore|expect-error)|-next-line\b|\bignore next\b/;

/** Whether the text holds another tool's comment that governs the next line, and must stay directly above it. */
export function governsNextLine(text: string): boolean {
  return NEXT_LINE_DIRECTIVE.test(text);
}
