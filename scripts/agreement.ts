// Compares Ecotone's findings with those of the Biome binary, after `pnpm build`:
//   pnpm agreement <directory>           a copy of it, under the two configurations of docs/compatibility.md
//   pnpm agreement <directory> --own     the directory as it is, under its own configuration
//   pnpm agreement <directory> --eslint  the same with the directory's own ESLint, in findings and in fixed files
// With --list, it prints each finding that only one of the two has. Nothing in the directory is changed.
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { compareFindings, printAgreement } from "./agreement/comparison.js";
import { compareWithEslint } from "./agreement/eslint.js";
import { type Finding, findingsOf } from "./agreement/findings.js";

const CONFIGURATIONS = {
  Recommended: {},
  All: { linter: { rules: { preset: "all" }, domains: { project: "none", types: "none" } } },
};
const NOT_COPIED = /^(?:node_modules|\.git|\.?(?:biome|ecotone)\.jsonc?|ecotone-baseline\.jsonl)$/;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { own: { type: "boolean" }, eslint: { type: "boolean" }, list: { type: "boolean" } },
});
const [directory] = positionals.map((path) => resolve(process.env.INIT_CWD ?? "", path));
if (directory === undefined || !existsSync(directory)) {
  console.error("Name a directory: pnpm agreement <directory> [--own | --eslint] [--list]");
  process.exit(1);
}

if (values.eslint) compareWithEslint(directory, values.list === true);
else if (values.own) measure("Its own configuration", directory, () => true);
else measureCopyOf(directory);

function measureCopyOf(source: string): void {
  const copy = mkdtempSync(join(tmpdir(), "ecotone-agreement-"));
  try {
    cpSync(source, copy, { recursive: true, filter: (path) => path === source || !NOT_COPIED.test(basename(path)) });
    for (const [name, configuration] of Object.entries(CONFIGURATIONS)) {
      writeFileSync(join(copy, "biome.json"), JSON.stringify(configuration));
      measure(name, copy, ({ category }) => /^lint\/(?!nursery\/)/.test(category));
    }
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function measure(name: string, cwd: string, counts: (finding: Finding) => boolean): void {
  const [ofPeer, ofEcotone] = [findingsOf("biome", cwd), findingsOf("ecotone", cwd)];
  printAgreement(name, compareFindings(ofPeer.filter(counts), ofEcotone.filter(counts)), values.list === true);
}
