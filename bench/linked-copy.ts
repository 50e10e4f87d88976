import * as fs from "node:fs";
import { join } from "node:path";

/** Copies a project with its packages in moments, as hard links. Change a file in it only with `replaceFile`. */
export function linkTree(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.name === ".git" || entry.name === ".cache") continue;
    if (entry.isDirectory()) linkTree(source, target);
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else linkOrCopy(source, target);
  }
}

export function replaceFile(path: string, text: string): void {
  fs.rmSync(path, { force: true });
  fs.writeFileSync(path, text);
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target);
  }
}
