import { paletteOf } from "../../workspace/render/palette.js";
import { hasColors } from "../terminal.js";

export const palette = paletteOf(hasColors(process.stdout));

export function colorDiff(diff: string): string {
  return diff.replace(/^\+.*/gm, palette.added).replace(/^-.*/gm, palette.removed).replace(/^@@.*/gm, palette.dim);
}
