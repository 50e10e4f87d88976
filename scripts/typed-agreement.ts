// Compares the typed rules with their counterparts in typescript-eslint, after `pnpm build`:
//   pnpm typed-agreement <directory> [--rule a,b] [--plant] [--list]
// The directory is a Git checkout with its packages installed. Nothing in it is changed: with --plant, the mistakes that
// the rules are for are made in a copy. With --list, it prints each finding that only one of the two has.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { installPeers } from "../bench/peers.js";
import { compareFindings } from "./agreement/comparison.js";
import type { Finding } from "./agreement/findings.js";
import { COUNTERPARTS } from "./typed-agreement/counterparts/all.js";
import { findingsOfEcotone, findingsOfEslint } from "./typed-agreement/findings.js";
import { copyWithFaults } from "./typed-agreement/planting.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rule: { type: "string" }, plant: { type: "boolean" }, list: { type: "boolean" } },
});
const [directory] = positionals.map((path) => resolve(process.env.INIT_CWD ?? "", path));
if (directory === undefined || !existsSync(directory)) {
  console.error("Name a directory: pnpm typed-agreement <directory> [--rule a,b] [--plant] [--list]");
  process.exit(1);
}
const names = values.rule?.split(",");
const unknown = names?.find((name) => !COUNTERPARTS.some(({ rule }) => rule === name));
if (unknown) throw new Error(`There is no counterpart of "${unknown}" to compare with.`);

installPeers();
const counterparts = COUNTERPARTS.filter(({ rule }) => names?.includes(rule) ?? true);
const tracked = execFileSync("git", ["ls-files", "-z", "*.ts", "*.tsx"], { cwd: directory, maxBuffer: 2 ** 28 });
const files = String(tracked)
  .split("\0")
  .filter((name) => name && existsSync(join(directory, name)));
const root = values.plant ? copyWithFaults(directory, files, counterparts) : directory;

const theirs = findingsOfEslint(root, files, counterparts);
const own = findingsOfEcotone(root, theirs.checked, counterparts);
console.log(`typescript-eslint has a program for ${theirs.checked.length} of ${files.length} files.`);
for (const rule of new Set([...counterparts, ...own].map((each) => ("rule" in each ? each.rule : each.category)))) {
  const isOfRule = ({ category }: Finding): boolean => category === rule;
  print(rule, theirs.findings.filter(isOfRule), own.filter(isOfRule), values.list);
}
print("Together", theirs.findings, own);

function print(name: string, ofEslint: readonly Finding[], ofEcotone: readonly Finding[], listsEach = false): void {
  const { agreed, onlyPeer, onlyEcotone } = compareFindings(ofEslint, ofEcotone);
  const all = agreed + onlyPeer.length + onlyEcotone.length;
  const share = all === 0 ? "no findings" : `${((100 * agreed) / all).toFixed(1)}% of ${all}`;
  console.log(`${name}: ${share}, ${onlyPeer.length} missed, ${onlyEcotone.length} extra`);
  if (!listsEach) return;
  for (const { path, line } of onlyPeer) console.log(`  missed ${path}:${line}`);
  for (const { path, line } of onlyEcotone) console.log(`  extra  ${path}:${line}`);
}
