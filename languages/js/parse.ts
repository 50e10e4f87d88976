import type { Source } from "../../analyzer/host.js";
import { SourceFile } from "../../analyzer/source-file.js";
import type { ParseError, Range } from "../../analyzer/syntax.js";
import { dialectOf, type JsDialect } from "./dialect.js";
import type { JsFile } from "./file.js";
import { newEarlyError } from "./fix-guard/early-errors.js";
import { reboundName } from "./fix-guard/rebinding.js";
import { mendSeams } from "./fix-guard/seams.js";
import { disturbsTypeDirective } from "./fix-guard/type-directives.js";
import { assertParserSurvives } from "./parser/nesting-guard.js";
import { type OxcError, oxcOptions, parseWithOxc } from "./parser/oxc.js";
import { blankOutside } from "./parser/regions.js";
import { isTolerated } from "./parser/tolerated-errors.js";

export function parseJs(source: Source): JsFile[] {
  return [parseScript(source, dialectOf(source))];
}

/** Parses `source`, or only its `regions` as one program, with offsets that count from the start of the whole text. */
export function parseScript(source: Source, dialect: JsDialect, regions?: readonly Range[]): JsFile {
  const code = regions ? blankOutside(source.text, regions) : source.text;
  const options = oxcOptions(dialect);
  assertParserSurvives(code, options);
  const { program, nodesByType, comments, errors } = parseWithOxc(code, options);
  const isUsable = errors.length === 0 || program.body.length > 0;
  const reported = isUsable ? errors.filter((error) => !isTolerated(error, nodesByType)) : errors;
  const file: JsFile = new SourceFile(source, {
    language: "js",
    dialect,
    root: program,
    nodesByType,
    comments,
    errors: reported.map((error) => toParseError(error, code.length)),
    isUsable,
    regions,
    fixGuard: {
      mendEdits: (edits) => mendSeams(file, edits),
      disturbsDirective: (edits) => disturbsTypeDirective(file, edits),
      harmOf: (change, after) => newEarlyError(file, after as JsFile) ?? reboundName(file, change, after as JsFile),
    },
  });
  return file;
}

const NOT_A_MODULE = 'A `.cjs` file is CommonJS, and so is a `.js` file whose package.json has `"type": "commonjs"`.';

function toParseError({ message, labels, helpMessage }: OxcError, textLength: number): ParseError {
  const { start = 0, end = 0 } = labels[0] ?? {};
  return {
    start: Math.min(start, textLength),
    end: Math.min(end, textLength),
    message: /[.?!]$/.test(message) ? message : `${message}.`,
    help: message.includes("outside a module") ? NOT_A_MODULE : (helpMessage ?? undefined),
  };
}
