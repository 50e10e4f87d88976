import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../problem.js";
import { isWithin, statOf } from "./paths.js";

interface Repository {
  /** The top of its working tree. */
  readonly top: string;
  readonly gitDirectory: string;
}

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
  // The working directory may be in a submodule of the project.
  const repository = repositoryAround(isWithin(root, process.cwd()) ? process.cwd() : root);
  const { top, gitDirectory } = repository;
  const variables = { GIT_DIR: gitDirectory, GIT_WORK_TREE: top, GIT_INDEX_FILE: indexOf(repository) };
  const diff = ["diff", "--name-only", "--diff-filter=ACMRT", "-z", ...args, "--"];
  return outputOf(git(top, diff, variables), diff)
    .split("\0")
    .map((path) => resolve(top, path))
    .filter((path) => isWithin(root, path) && statOf(path)?.isFile());
}

/**
 * A hook inherits variables that hold only in the directory where Git started it: with `GIT_DIR` set, any directory
 * passes for the top. So they count only for a repository that cannot be found without them.
 */
function repositoryAround(directory: string): Repository {
  const args = ["rev-parse", "--show-toplevel", "--absolute-git-dir"];
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const search = git(directory, args, { GIT_DIR: undefined, GIT_WORK_TREE: undefined });
  if (GIT_DIR && search.status !== 0) return repositoryIn(outputOf(git(process.cwd(), args), args));
  const found = repositoryIn(outputOf(search, args));
  const naming = GIT_DIR && GIT_WORK_TREE ? git(process.cwd(), args) : undefined;
  const named = naming?.status === 0 ? repositoryIn(naming.stdout) : found;
  const isAnotherInside = named.gitDirectory !== found.gitDirectory && !isWithin(named.top, found.top);
  return isAnotherInside && isWithin(named.top, directory) ? named : found;
}

function repositoryIn(output: string): Repository {
  const [top = "", gitDirectory = ""] = output.split("\n");
  return { top: resolve(top), gitDirectory: resolve(gitDirectory) };
}

/** `git commit -a` stages into an index of its own, which it names to its hooks. A superproject's is of no use here. */
function indexOf({ top, gitDirectory }: Repository): string | undefined {
  const index = process.env.GIT_INDEX_FILE && resolve(top, process.env.GIT_INDEX_FILE);
  if (!index || !existsSync(index)) return undefined;
  const owner = realpathSync(dirname(index));
  return owner === gitDirectory || !existsSync(join(owner, "HEAD")) ? index : undefined;
}

function git(cwd: string, args: readonly string[], variables: NodeJS.ProcessEnv = {}): SpawnSyncReturns<string> {
  const env = { ...process.env, ...variables };
  const result = spawnSync("git", args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (result.error) throw new UsageError(`Git cannot be run: ${result.error.message}`);
  return result;
}

function outputOf({ status, stdout, stderr }: SpawnSyncReturns<string>, args: readonly string[]): string {
  if (status !== 0) throw new UsageError(`\`git ${args.join(" ")}\` failed: ${stderr.trim()}`);
  return stdout;
}
