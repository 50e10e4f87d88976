import { excerptsOf, type SourceFile } from "../../analyzer/source-file.js";
import type { JsFile } from "../../languages/js/file.js";
import { parseJs } from "../../languages/js/parse.js";
import { type FormatResult, formatFile } from "./format.js";

/** Formats what Biome formats of a component by default: Astro's front matter, or else the first script. */
export async function formatComponent(files: readonly SourceFile[]): Promise<FormatResult | undefined> {
  const file = excerptsOf(files).find((each): each is JsFile => each.language === "js");
  const region = file?.regions[0];
  if (!file || !region || file.syntax.errors.length > 0) return undefined;
  const { source, dialect, text } = file;
  // With that setting Biome lays the script out as a part of the markup, which is not formatted here.
  if (dialect.embedding?.hasFullSupport) return undefined;

  const start = region.start + (/^[ \t]*\r?\n/.exec(file.slice(region))?.[0].length ?? 0);
  const opening = dialect.embedding?.framework === "astro" ? /^\s*---\s*\n$/ : /\n$/;
  if (!opening.test(text.slice(0, start))) return undefined;

  const extension = `.${dialect.isTypeScript ? "ts" : "js"}${dialect.isJsx ? "x" : ""}`;
  const [script] = parseJs({ ...source, path: source.path + extension, text: text.slice(start, region.end) });
  if (!script || script.syntax.errors.length > 0) return undefined;
  const result = await formatFile(script, "javascript", parseJs, source);
  if (result.text === script.text) return { ...result, text };
  const code = result.text.endsWith("\n") ? result.text : result.text + file.lines.ending;
  return { ...result, text: text.slice(0, start) + code + text.slice(region.end) };
}
