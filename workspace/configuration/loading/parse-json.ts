import type { ParseError } from "jsonc-parser";
import { ConfigurationError } from "../../problem.js";

const MESSAGES: Readonly<Record<string, string>> = {
  CloseBraceExpected: "A `}` is missing.",
  CloseBracketExpected: "A `]` is missing.",
  ColonExpected: "A `:` is missing before this.",
  CommaExpected: "A `,` is missing before this.",
  EndOfFileExpected: "The file goes on after its last `}`.",
  InvalidCommentToken: "A `.json` file cannot hold comments.",
  InvalidEscapeCharacter: "This string has an unknown escape. A backslash itself is written `\\\\`.",
  InvalidSymbol: "This is not JSON. Keys and strings need double quotes.",
  PropertyNameExpected: "A key in double quotes belongs here.",
  UnexpectedEndOfComment: "This comment is never closed.",
  UnexpectedEndOfString: "This string is never closed.",
  ValueExpected: "A value belongs here.",
};

/** Only a `.jsonc` file may have comments and trailing commas. An empty file is an empty configuration. */
export async function parseJson(path: string, text: string, isJsonc = path.endsWith(".jsonc")): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return parseWithPositions(path, text, isJsonc);
  }
}

async function parseWithPositions(path: string, text: string, allowsComments: boolean): Promise<unknown> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const read = (isJsonc: boolean): { value: unknown; error: ParseError | undefined } => {
    const errors: ParseError[] = [];
    const value = parse(text, errors, {
      allowEmptyContent: true,
      allowTrailingComma: isJsonc,
      disallowComments: !isJsonc,
    });
    return { value, error: errors[0] };
  };
  const { value, error } = read(allowsComments);
  if (!error) return value ?? {};

  const message = MESSAGES[printParseErrorCode(error.error)] ?? "This is not valid JSON.";
  const advice = read(true).error ? {} : { help: "Comments and trailing commas need the extension `.jsonc`." };
  const range = { start: error.offset, end: error.offset + error.length };
  throw new ConfigurationError([{ category: "parse", severity: "error", message, ...advice, path, text, ...range }]);
}
