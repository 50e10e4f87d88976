import { parse } from "jsonc-parser";

/** The value of a settings file that a rule has read. Comments and trailing commas are allowed, and errors passed over. */
export function parseJsonc(text: string): unknown {
  return parse(text, [], { allowTrailingComma: true });
}
