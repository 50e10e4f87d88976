import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkTree, replaceFile } from "../../bench/linked-copy.js";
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
    replaceFile(path, text);
  }
  return copy;
}
