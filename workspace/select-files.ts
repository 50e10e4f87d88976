import { resolve, sep } from "node:path";
import type { Project } from "./configuration/project.js";
import type { CollectedFiles } from "./files/collect.js";
import { isInShard, type Shard } from "./files/shard.js";

/** Which files a run is about. */
export interface Selection {
  /** Files and directories, from the working directory. */
  readonly paths: readonly string[];
  /** Only the files that are staged in Git, or those with commits after `since`. */
  readonly git?: "staged" | "changed" | undefined;
  /** By default, the configuration's `vcs.defaultBranch`. */
  readonly since?: string | undefined;
  readonly shard?: Shard | undefined;
}

export async function selectFiles(project: Project, selection: Selection): Promise<CollectedFiles> {
  const all = await selectAll(project, selection);
  const { shard } = selection;
  if (!shard) return all;
  const isOurs = (path: string | undefined): boolean => isInShard(path ?? project.root, project.root, shard);
  const problems = all.problems.filter(({ path }) => isOurs(path));
  return { ...all, files: all.files.filter(isOurs), problems, isPartial: all.files.length > 0 };
}

async function selectAll(project: Project, { git, since, ...selection }: Selection): Promise<CollectedFiles> {
  const paths = selection.paths.map((path) => resolve(path));
  if (!git) return project.collectFiles(paths);

  const { changedFiles, stagedFiles } = await import("./files/git.js");
  const { root, configuration } = project;
  const fromGit = git === "staged" ? stagedFiles(root) : changedFiles(root, since ?? configuration.vcs?.defaultBranch);
  const isAskedFor = (file: string): boolean => paths.some((path) => file === path || file.startsWith(path + sep));
  return project.collectFiles(fromGit.filter(isAskedFor));
}
