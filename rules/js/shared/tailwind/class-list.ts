import type { Range } from "ecotone";
import type { JsFile } from "ecotone/js";
import type { ClassOrder } from "./class-order.js";
import type { ClassString } from "./class-strings.js";

/** The text of a string or of a template's piece, as it is written. */
export interface ClassList {
  readonly string: ClassString;
  /** Without the quotes, backticks and braces. */
  readonly range: Range;
  readonly text: string;
  readonly followsSubstitution: boolean;
  readonly precedesSubstitution: boolean;
}

export interface TidyList {
  readonly text: string;
  /** The range of the list without the words that stay beside a substitution. */
  readonly movable: Range;
}

export const WHITESPACE = /[ \t\r\n]/;

export function classListIn(file: JsFile, string: ClassString): ClassList {
  const followsSubstitution = file.text[string.start] === "}";
  const precedesSubstitution = file.text[string.end - 1] === "{";
  const range = { start: string.start + 1, end: string.end - (precedesSubstitution ? 2 : 1) };
  return { string, range, text: file.slice(range), followsSubstitution, precedesSubstitution };
}

export function classesIn(text: string): string[] {
  return text.split(WHITESPACE).filter((word) => word !== "");
}

/**
 * The list in order and with single spaces, unless it is blank or malformed. A word that no `gap` parts from a
 * substitution is only a piece of a class, so it stays where it is.
 */
export function tidied(list: ClassList, order: ClassOrder, gap: RegExp): TidyList | undefined {
  const { text, range, followsSubstitution, precedesSubstitution } = list;
  const words = classesIn(text);
  const count = words.length;
  // An empty word keeps one space beside the substitution.
  const head = followsSubstitution ? (gap.test(text.slice(0, 1)) ? [""] : words.splice(0, 1)) : [];
  const tail = precedesSubstitution ? (gap.test(text.slice(-1)) ? [""] : words.splice(-1)) : [];
  const sorted = count > 0 ? order.sort(words) : undefined;
  const movable = {
    start: range.start + head.join("").length,
    end: range.end - (count > 1 ? tail.join("").length : 0),
  };
  return sorted && { text: [...head, ...sorted, ...tail].join(" "), movable };
}
