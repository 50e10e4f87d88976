import { resolve, sep } from "node:path";
import type { Project } from "../../workspace/configuration/project.js";
import type { CollectedFiles } from "../../workspace/files/collect.js";
import type { Flags } from "../options/flags.js";
import { pathsOf } from "./plan.js";

/** The files that the paths and the Git flags ask for. */
export async function selectFiles(project: Project, flags: Flags): Promise<CollectedFiles> {
  const paths = pathsOf(flags).map((path) => resolve(path));
  if (!flags.staged && !flags.changed) return project.collectFiles(paths);

  const { changedFiles, stagedFiles } = await import("./git.js");
  const { root, configuration } = project;
  const fromGit = flags.staged
    ? stagedFiles(root)
    : changedFiles(root, flags.since ?? flags["vcs-default-branch"] ?? configuration.vcs?.defaultBranch);
  const isAskedFor = (file: string): boolean => paths.some((path) => file === path || file.startsWith(path + sep));
  return project.collectFiles(fromGit.filter(isAskedFor));
}
