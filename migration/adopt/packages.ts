import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { GlobError, parseGlob } from "../../analyzer/glob.js";
import { readManifest, tryReadText, workspaceGlobsIn } from "../../workspace/index.js";

/**
 * The directories of the project's own packages: those of `roots` that have a package.json, and the members of their
 * workspaces. Any other package.json belongs to a template or a fixture, whose scripts are not this team's.
 */
export function packagesOf(roots: readonly string[]): string[] {
  const directories = [...new Set(roots)].flatMap((root) => [root, ...membersOf(root)]);
  return [...new Set(directories)].filter((directory) => existsSync(join(directory, "package.json")));
}

function membersOf(root: string): string[] {
  const { workspaces } = readManifest(root) ?? {};
  const pnpmFile = join(root, "pnpm-workspace.yaml");
  const pnpmText = tryReadText(pnpmFile);
  const listed =
    pnpmText === undefined ? (Object(workspaces).packages ?? workspaces) : workspaceGlobsIn(pnpmFile, pnpmText);
  const sources = (Array.isArray(listed) ? listed : []).map((each) => String(each).replace(/\/$/, ""));
  const globs = sources.flatMap(globOf);
  const depth = Math.max(
    0,
    ...sources.map((each) => (each.includes("**") ? Number.POSITIVE_INFINITY : each.split("/").length)),
  );
  const isMember = (name: string): boolean => {
    const matching = globs.filter(({ pattern }) => pattern.test(name) || pattern.test(`${name}/`));
    return matching.length > 0 && matching.every(({ negation }) => !negation);
  };
  return directoriesIn(root, "", depth)
    .filter(isMember)
    .map((name) => join(root, name));
}

function globOf(source: string): ReturnType<typeof parseGlob>[] {
  try {
    return [parseGlob(source)];
  } catch (error) {
    if (error instanceof GlobError) return [];
    throw error;
  }
}

function directoriesIn(root: string, prefix: string, depth: number): string[] {
  if (depth === 0) return [];
  return readdirSync(join(root, prefix), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
    .flatMap(({ name }) => [prefix + name, ...directoriesIn(root, `${prefix}${name}/`, depth - 1)]);
}
