import type { JsFile } from "../../languages/js/file.js";
import { hasColors } from "../../report/terminal.js";
import { describeScopes } from "../../scaffold/inspect/scopes.js";
import { describeTree } from "../../scaffold/inspect/tree.js";
import { sourceFromFile } from "../../scaffold/trial/input.js";
import { renderFindings } from "../../scaffold/trial/render.js";
import { parserFor } from "../../scaffold/trial/trial.js";

export async function run({ path, scopes }: { path: string; scopes: boolean }): Promise<void> {
  const source = sourceFromFile(path);
  const files = (await parserFor(path))(source);
  for (const file of files) {
    if (files.length > 1) console.log(`Language: ${file.language}`);
    console.log(describeTree(file));
    if (scopes && file.language === "js") console.log(`\n${describeScopes(file as JsFile)}`);
  }

  const errors = files.flatMap(({ syntax }) => syntax.errors);
  if (errors.length === 0) return;
  const findings = errors.map((error) => ({ category: "parse", severity: "error" as const, ...error }));
  console.error(renderFindings(source, findings, hasColors(process.stderr)));
  process.exitCode = 1;
}
