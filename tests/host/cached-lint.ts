import { readFileSync } from "node:fs";
import { vi } from "vitest";
import { cacheOnDisk } from "../../workspace/incremental/store.js";
import type { Workspace } from "../../workspace/workspace.js";
import type { sandbox } from "./sandbox.js";

type Project = ReturnType<typeof sandbox>;

/** Lints in this process, and also tells which files had to be analyzed. */
export async function lint(project: Project, { isCached = true, paths = ["src"] } = {}) {
  const workspace = await project.open({ cacheHome: isCached ? cacheOnDisk(project.path(".cache")) : undefined });
  try {
    return await lintIn(workspace, project, paths);
  } finally {
    workspace.close();
  }
}

export async function lintIn(workspace: Workspace, project: Project, paths = ["src"]) {
  const examineFile = vi.spyOn(workspace, "examineFile");
  const share = vi.spyOn(workspace.host, "share");
  const { files } = await workspace.project.collectFiles(paths);
  const cache = await workspace.openCache({ lint: true }, files.length);
  const results = [];
  for await (const { path, diagnostics } of workspace.processFiles(files, { lint: true }, { cache })) {
    const shown = await (cache ?? workspace).attachFixes(path, readFileSync(path, "utf8"), diagnostics);
    results.push([path.slice(project.root.length), shown]);
  }
  cache?.save();
  const outcome = {
    output: JSON.parse(JSON.stringify(results)),
    notices: workspace.notices.map(({ message }) => message),
    analyzed: examineFile.mock.calls.map(([path]) => path.slice(project.path("").length + 1).replace(/^src\//, "")),
    hasUsedChecker: share.mock.calls.some(([{ name }]) => name === "types"),
  };
  examineFile.mockRestore();
  share.mockRestore();
  return outcome;
}
