import { resolve, sep } from "node:path";
import type { Flags } from "../cli/flags/flags.js";
import { pathsOf } from "../cli/run/plan.js";
import type { Project } from "./configuration/project.js";
import type { CollectedFiles } from "./files/collect.js";
import { isInShard } from "./files/shard.js";

/** The files that the paths, the Git flags and `--shard` ask for. */
export async function selectFiles(project: Project, flags: Flags): Promise<CollectedFiles> {
  const all = await selectAll(project, flags);
  const { shard } = flags;
  if (!shard) return all;
  const isOurs = (path: string | undefined): boolean => isInShard(path ?? project.root, project.root, shard);
  const problems = all.problems.filter(({ path }) => isOurs(path));
  return { ...all, files: all.files.filter(isOurs), problems, isPartial: all.files.length > 0 };
}

async function selectAll(project: Project, flags: Flags): Promise<CollectedFiles> {
  const paths = pathsOf(flags).map((path) => resolve(path));
  if (!flags.staged && !flags.changed) return project.collectFiles(paths);

  const { changedFiles, stagedFiles } = await import("./files/git.js");
  const { root, configuration } = project;
  const fromGit = flags.staged
    ? stagedFiles(root)
    : changedFiles(root, flags.since ?? flags["vcs-default-branch"] ?? configuration.vcs?.defaultBranch);
  const isAskedFor = (file: string): boolean => paths.some((path) => file === path || file.startsWith(path + sep));
  return project.collectFiles(fromGit.filter(isAskedFor));
}
