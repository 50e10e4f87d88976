import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { UsageError } from "../problem.js";

export function stagedFiles(root: string): string[] {
  return filesInDiff(root, ["--staged"]);
}

/** The files that the commits since the merge base with `base` touch. */
export function changedFiles(root: string, base: string | undefined): string[] {
  if (!base)
    throw new UsageError("--changed needs a revision to compare with: give --since, or set vcs.defaultBranch.");
  if (base.startsWith("-")) throw new UsageError(`"${base}" is not a Git revision.`);
  return filesInDiff(root, [`${base}...HEAD`]);
}

function filesInDiff(root: string, args: readonly string[]): string[] {
  // Outside a repository, `git diff` answers with a page about its other mode.
  git(root, ["rev-parse", "--git-dir"]);
  return git(root, ["diff", "--name-only", "--relative", "--diff-filter=ACMRT", "-z", ...args, "--"])
    .split("\0")
    .map((path) => resolve(root, path))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

function git(cwd: string, args: readonly string[]): string {
  const { error, status, stdout, stderr } = spawnSync("git", args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (error) throw new UsageError(`Git cannot be run: ${error.message}`);
  if (status !== 0) throw new UsageError(`\`git ${args.join(" ")}\` failed: ${stderr.trim()}`);
  return stdout;
}
