import { hasColors } from "../report/terminal.js";
import { paletteOf } from "../report/text/palette.js";

export const palette = paletteOf(hasColors(process.stdout));

export function colorDiff(diff: string): string {
  return diff.replace(/^\+.*/gm, palette.added).replace(/^-.*/gm, palette.removed).replace(/^@@.*/gm, palette.dim);
}
