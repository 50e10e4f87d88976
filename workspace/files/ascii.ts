/** JSON or JavaScript with the same meaning, in ASCII, which is read back several times faster than UTF-8. */
export function escapeNonAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
