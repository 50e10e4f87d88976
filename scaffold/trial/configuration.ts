import { type ParseError, parse, printParseErrorCode } from "jsonc-parser";
import { LineIndex } from "../../analyzer/lines.js";
import { AuthoringError } from "../authoring-error.js";
import type { NamedRule } from "../project/named-rules.js";

/** A configuration that gives `rule` the members of `setting`, such as `options`. */
export function configurationWith({ kind, group, name }: NamedRule, setting: object): object {
  const groups = { [group]: { [name]: { level: "on", ...setting } } };
  return kind === "lint" ? { linter: { rules: groups } } : { assist: { actions: groups } };
}

/** `subject` names the text in the error. */
export function parseJsonc(text: string, subject: string): unknown {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const line = new LineIndex(text).lineOf(errors[0].offset);
  throw new AuthoringError(
    `${subject} is not valid JSON: ${printParseErrorCode(errors[0].error)} on its line ${line}.`,
  );
}
