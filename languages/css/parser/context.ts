import type { Comment, ParseError, Range } from "../../../analyzer/syntax.js";
import type { CssDialect } from "../dialect.js";
import { isCustomName } from "../values.js";

/** What the stages of one parse share. */
export interface ParseContext {
  readonly text: string;
  readonly dialect: CssDialect;
  readonly comments: Comment[];
  readonly errors: ParseError[];
}

export function report({ errors }: ParseContext, { start, end }: Range, message: string, help?: string): void {
  errors.push({ start, end, message, help });
}

/** Lower-cases a name, unless it is a custom one, whose case matters. */
export function normalizeName(name: string): string {
  return isCustomName(name) ? name : name.toLowerCase();
}
