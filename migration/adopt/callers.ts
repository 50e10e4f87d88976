import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ancestry, statOf, tryReadText } from "../../workspace/index.js";

/** A place that runs commands. */
export interface Caller {
  readonly path: string;
  /** The member of a package.json, such as a script's name. */
  readonly member?: string;
  readonly text: string;
}

const DIRECTORIES = [".github/workflows", ".github/actions", ".husky", ".githooks", ".circleci", ".buildkite"];
const NAMES =
  /^\.?(?:lefthook|lint-?staged|simple-git-hooks|pre-commit-config|gitlab-ci|azure-pipelines|bitbucket-pipelines|makefile|justfile|taskfile|mise\.toml|moon\.yml)/i;

/** The definitions of CI jobs and Git hooks, from `root` up to the repository's top. */
export function jobsAndHooksOf(root: string): Caller[] {
  const above = ancestry(root);
  const top = above.findIndex((directory) => statOf(join(directory, ".git")));
  return above
    .slice(0, Math.max(top, 0) + 1)
    .flatMap((directory) => [
      ...filesIn(directory, false)
        .filter((name) => NAMES.test(name))
        .map((name) => join(directory, name)),
      ...DIRECTORIES.flatMap((each) => filesIn(join(directory, each), true).map((name) => join(directory, each, name))),
    ])
    .map((path) => ({ path, text: (tryReadText(path) ?? "").replace(/^\s*(?:#|-? *name:).*/gm, "") }));
}

function filesIn(directory: string, recursive: boolean): string[] {
  return statOf(directory)?.isDirectory() ? readdirSync(directory, { recursive, encoding: "utf8" }).sort() : [];
}
