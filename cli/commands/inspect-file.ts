import { syntaxFindings } from "../../analyzer/analyze.js";
import type { JsFile } from "../../languages/js/file.js";
import { hasColors } from "../../report/terminal.js";
import { describeScopes } from "../../scaffold/inspect/scopes.js";
import { describeTree } from "../../scaffold/inspect/tree.js";
import { sourceFromFile } from "../../scaffold/trial/input.js";
import { renderFindings } from "../../scaffold/trial/render.js";
import { parserFor } from "../../scaffold/trial/trial.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("path", { type: "string", demandOption: true })
      .option("scopes", { type: "boolean", default: false, describe: "Add the scopes, bindings and references" }),
  async run({ path, scopes }) {
    const source = sourceFromFile(path);
    const files = (await parserFor(path))(source);
    for (const file of files) {
      if (files.length > 1) console.log(`Language: ${file.language}`);
      console.log(describeTree(file));
      if (scopes && file.language === "js") console.log(`\n${describeScopes(file as JsFile)}`);
    }

    const findings = files.flatMap(syntaxFindings);
    if (findings.length === 0) return;
    console.error(renderFindings(source, findings, hasColors(process.stderr)));
    process.exitCode = 1;
  },
});
