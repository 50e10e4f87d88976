import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { covers, ESLINT, isFromRule, splitCategory } from "../../analyzer/category.js";
import { packageDirectory, type Workspace } from "../../workspace/index.js";

const pages = new WeakMap<Workspace, Map<string, string | undefined>>();

/** The URL of a rule's page: in this package, or in its plugin's `docs`, or failing that the rule's source. */
export function rulePageOf(category: string, workspace: Workspace): string | undefined {
  const known = pages.get(workspace) ?? new Map<string, string | undefined>();
  pages.set(workspace, known);
  if (!known.has(category)) {
    const page = candidatesFor(category, workspace).find(existsSync);
    known.set(category, page && pathToFileURL(page).href);
  }
  return known.get(category);
}

function candidatesFor(category: string, { project, footprint }: Workspace): string[] {
  if (!isFromRule({ category }) || covers(ESLINT, category)) return [];
  const { group, name } = splitCategory(category);
  const isBuiltin = !project.plugins.some((plugin) => plugin.name === group);
  if (isBuiltin) return [join(packageDirectory(), "docs", "rules", `${name}.md`)];

  const own = [...footprint.modules].filter((path) => basename(path).startsWith(`${name}.`) && !path.endsWith(".json"));
  const folders = [...own, ...footprint.modules].flatMap((path) => [dirname(path), dirname(dirname(path))]);
  return [...new Set(folders)].map((folder) => join(folder, "docs", `${name}.md`)).concat(own);
}
