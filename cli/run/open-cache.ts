import { resolve } from "node:path";
import { ResultCache } from "../../workspace/incremental/result-cache.js";
import { defaultCacheLocation, diskStore } from "../../workspace/incremental/store.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { Plan } from "./plan.js";

/** The cache on disk, unless the project has no place for one. */
export async function openCache(workspace: Workspace, plan: Plan, fileCount: number): Promise<ResultCache | undefined> {
  const { only, skip, baseline, "cache-location": location } = plan.flags;
  const directory = location === undefined ? defaultCacheLocation(workspace.project.root) : resolve(location);
  const store = directory && diskStore(directory, [plan.task, only, skip, baseline], fileCount);
  return store ? ResultCache.open(workspace, store) : undefined;
}
