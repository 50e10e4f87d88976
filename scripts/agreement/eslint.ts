import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { linkTree, replaceFile } from "../../bench/linked-copy.js";
import type { Message } from "../../bridges/eslint/api.js";
import { compareFindings, printAgreement } from "./comparison.js";
import { detailedFindingsOf, type Finding } from "./findings.js";

interface Result {
  readonly filePath: string;
  readonly messages: readonly Message[];
  readonly source?: string;
  readonly output?: string;
}

const CONFIGURATION = { eslint: { enabled: true }, biome: { enabled: false }, files: { maxSize: 2 ** 24 } };
const FLAGS = ["--only=eslint", "--config-path=ecotone.json"];

/** Compares what the two find in a linked copy of `directory`, and what its files are after their fixes. */
export function compareWithEslint(directory: string, listsEach: boolean): void {
  const copy = realpathSync(mkdtempSync(join(tmpdir(), "ecotone-agreement-")));
  process.once("exit", () => rmSync(copy, { recursive: true, force: true }));
  linkTree(directory, copy);
  replaceFile(join(copy, "ecotone.json"), JSON.stringify(CONFIGURATION));

  const theirs = runEslint(copy).flatMap((result) => findingsIn(result, copy));
  const own = detailedFindingsOf("ecotone", copy, FLAGS).filter(({ category }) => category !== "deserialize");
  printAgreement("Findings", compareFindings(theirs, own), listsEach, "ESLint");
  compareFixes(copy, listsEach);
}

function compareFixes(copy: string, listsEach: boolean): void {
  const results = runEslint(copy, "--fix-dry-run").map((result) => {
    const before = readFileSync(result.filePath, "utf8");
    // It must no longer be the original's file too.
    replaceFile(result.filePath, before);
    return { path: result.filePath, before, expected: result.output ?? before };
  });
  const { stdout } = spawnSync(
    process.execPath,
    [
      join(import.meta.dirname, "../../bin/ecotone.js"),
      "lint",
      ...FLAGS,
      "--write",
      "--no-cache",
      "--reporter=json",
      "--max-diagnostics=none",
    ],
    { cwd: copy, encoding: "utf8", maxBuffer: 2 ** 30 },
  );
  const reported: { readonly location?: { readonly path?: string } }[] = JSON.parse(stdout).diagnostics;
  const withheld = reported.filter((each) => JSON.stringify(each).includes("fix was withheld"));
  const explained = new Set(withheld.map(({ location }) => join(copy, location?.path ?? "")));

  const fixed = results
    .map((each) => ({ ...each, actual: readFileSync(each.path, "utf8") }))
    .filter(({ before, expected, actual }) => expected !== before || actual !== before);
  const differing = fixed.filter(({ expected, actual }) => expected !== actual);
  const unexplained = differing.filter(({ path }) => !explained.has(path));
  console.log(
    `Fixes: ${fixed.length - differing.length} of ${fixed.length} files have the same bytes. ` +
      `In ${differing.length - unexplained.length} of the others, a check withheld a fix.`,
  );
  if (listsEach) for (const { path } of unexplained) console.log(`  ${relative(copy, path)}`);
}

function runEslint(cwd: string, ...flags: string[]): Result[] {
  const args = ["--max-old-space-size=8192", "node_modules/eslint/bin/eslint.js", "--format=json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
  if (!stdout.includes("[{")) throw new Error(`ESLint gave no report.\n${stderr}`);
  return JSON.parse(stdout.slice(stdout.indexOf("[{")));
}

/** ESLint counts a column in UTF-16 units, and Ecotone in characters. */
function findingsIn({ filePath, messages, source = "" }: Result, root: string): Finding[] {
  const lines = source.replace(/^\ufeff/, "").split(/\r\n|[\r\n]/);
  return messages.map(({ ruleId, fatal, severity, line = 1, column = 1, message }) => ({
    path: relative(root, filePath).replaceAll("\\", "/"),
    line: Math.max(line, 1),
    category: fatal ? "parse" : `eslint/${ruleId ?? "directive"}`,
    severity: severity === 2 ? "error" : "warning",
    detail: `${[...(lines[line - 1] ?? "").slice(0, Math.max(column - 1, 0))].length + 1} ${message}`,
  }));
}
