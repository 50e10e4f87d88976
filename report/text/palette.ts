import type { Severity } from "../../analyzer/rule.js";

export type Paint = (text: string) => string;

export type Palette = Readonly<Record<Severity | "bold" | "dim" | "added" | "removed", Paint>>;

const plain: Paint = (text) => text;

function ansi(open: number, close: number): Paint {
  return (text) => `\u001b[${open}m${text}\u001b[${close}m`;
}

const PLAIN: Palette = {
  error: plain,
  warn: plain,
  info: plain,
  bold: plain,
  dim: plain,
  added: plain,
  removed: plain,
};

const COLORED: Palette = {
  error: ansi(31, 39),
  warn: ansi(33, 39),
  info: ansi(34, 39),
  bold: ansi(1, 22),
  dim: ansi(2, 22),
  added: ansi(32, 39),
  removed: ansi(31, 39),
};

export function paletteOf(hasColors: boolean): Palette {
  return hasColors ? COLORED : PLAIN;
}
