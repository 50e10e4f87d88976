/** The words of a space-separated value. */
export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}
