import { groupBy } from "../../../analyzer/grouping.js";
import { defineService } from "../../../analyzer/service.js";
import type { JsFile } from "../file.js";
import { allErrorsIn, oxcOptions } from "../parser/oxc.js";
import { blankOutside } from "../parser/regions.js";
import { regexes } from "../regexes.js";
import { semanticModel } from "../semantic/model.js";

/** The harm, if `after` has an error that stops it from loading and that `before` did not have. */
export function newEarlyError(before: JsFile, after: JsFile): string | undefined {
  for (const [kind, messages] of after.get(earlyErrors)) {
    const known = before.get(earlyErrors).get(kind) ?? [];
    if (messages.length <= known.length) continue;
    const message = messages.find((each) => !known.includes(each)) ?? (messages[0] as string);
    return `left code that does not load (${message.replace(/\.$/, "")})`;
  }
  return undefined;
}

/** The messages by kind, which leaves out the code that they quote, so that a renamed error is not a new one. */
const earlyErrors = defineService(function earlyErrors(file: JsFile): ReadonlyMap<string, readonly string[]> {
  const messages = [...parserErrors(file), ...invalidRegexes(file), ...redeclaredImports(file)];
  return groupBy(messages, (message) => message.replace(/`.*`|'.*'/s, ""));
});

function parserErrors({ text, syntax, dialect }: JsFile): string[] {
  const code = syntax.regions ? blankOutside(text, syntax.regions) : text;
  return allErrorsIn(code, oxcOptions(dialect)).map(({ message }) => message);
}

/** A literal fails when the file loads, and a constructor only when it runs, so they count apart. */
function invalidRegexes(file: JsFile): string[] {
  return file
    .get(regexes)
    .filter(({ flags, tree }) => flags !== undefined && !tree)
    .map(
      ({ node, pattern }) =>
        `The ${node.type === "Literal" ? "regular expression" : "pattern"} \`${pattern}\` is invalid`,
    );
}

/** In TypeScript the parser lets these pass, since it cannot know what the import stands for. */
function redeclaredImports(file: JsFile): string[] {
  return file
    .get(semanticModel)
    .imports.filter(({ binding, isTypeOnly }) =>
      binding.declarations.some(
        ({ kind, meanings }) => kind !== "import" && meanings.includes(isTypeOnly ? "type" : "value"),
      ),
    )
    .map(({ binding }) => `\`${binding.name}\` is both imported and declared`);
}
