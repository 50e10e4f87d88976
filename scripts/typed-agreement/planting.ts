import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Counterpart } from "./counterparts/counterpart.js";

/** A copy of the project, removed at exit, with the faults in it. Each file gets those of one rule, in turn. */
export function copyWithFaults(root: string, files: readonly string[], counterparts: readonly Counterpart[]): string {
  const copy = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "ecotone-faults-")));
  process.once("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
  linkTree(root, copy);
  for (const [index, name] of files.entries()) {
    const path = join(copy, name);
    const { faults } = counterparts[index % counterparts.length] as Counterpart;
    const text = faults.reduce((all, [pattern, fault]) => all.replace(pattern, fault), fs.readFileSync(path, "utf8"));
    // The file is a link to the original.
    fs.rmSync(path);
    fs.writeFileSync(path, text);
  }
  return copy;
}

function linkTree(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true }).filter(({ name }) => name !== ".git")) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkOrCopy(source, target);
  }
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target);
  }
}
