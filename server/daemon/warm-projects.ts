import { type Plan, pathsOf } from "../../cli/run/plan.js";
import { runFiles } from "../../cli/run/run-files.js";
import { runStdin } from "../../cli/run/run-stdin.js";
import type { CacheContents } from "../../workspace/incremental/entry.js";
import { ResultCache } from "../../workspace/incremental/result-cache.js";
import type { CacheStore } from "../../workspace/incremental/store.js";
import { LiveWorkspace } from "../../workspace/live-workspace.js";
import { selectFiles } from "../../workspace/select-files.js";
import type { Workspace } from "../../workspace/workspace.js";

/** What is kept of one opening of a workspace. */
interface Memory {
  readonly rootNotices: string;
  /** By task. */
  readonly results: Map<string, { readonly contents: CacheContents; readonly revision: number | undefined }>;
}

interface WarmProject {
  readonly live: LiveWorkspace;
  /** The files that were asked for, if they led to a nested configuration with a notice of its own. */
  noticesHoldFor?: string | undefined;
}

const MAX_PROJECTS = 3;
/** These decide which configuration is found. */
const VARIABLES = ["BIOME_CONFIG_PATH", "XDG_CONFIG_HOME", "HOME", "APPDATA"];

/** The workspaces of one working directory, one for each set of flags that bears on the configuration. */
export class WarmProjects {
  /** The least recently used first. */
  readonly #projects = new Map<string, WarmProject>();
  readonly #memories = new WeakMap<Workspace, Memory>();
  readonly #beforeEachText: Workspace["beforeEachText"];

  constructor(beforeEachText: Workspace["beforeEachText"]) {
    this.#beforeEachText = beforeEachText;
  }

  hasOutdatedPlugins(): boolean {
    return [...this.#projects.values()].some(({ live }) => live.hasOutdatedPlugins());
  }

  /** Does what the plain command does, and returns its exit code. */
  async run(plan: Plan): Promise<number> {
    const { flags } = plan;
    const project = await this.#projectFor(plan);
    const stdinPath = flags["stdin-file-path"];
    const selection =
      flags.staged || flags.changed ? undefined : JSON.stringify([pathsOf(flags), stdinPath, flags.shard]);
    if (project.noticesHoldFor !== undefined && project.noticesHoldFor !== selection) await project.live.close();

    return project.live.use(async (workspace) => {
      const notices = (): string => JSON.stringify(workspace.project.notices);
      const memory = this.#memories.get(workspace) ?? { rootNotices: notices(), results: new Map() };
      this.#memories.set(workspace, memory);
      workspace.beforeEachText = this.#beforeEachText;
      try {
        if (stdinPath !== undefined) return await runStdin(workspace, plan, stdinPath);
        const selected = await selectFiles(workspace.project, flags);
        const store = storeFor(JSON.stringify(plan.task), memory, project.live.knowledge?.revision);
        const cache = flags.cache === false ? undefined : await ResultCache.open(workspace, store);
        const exitCode = await runFiles(workspace, plan, selected, cache);
        cache?.save();
        return exitCode;
      } finally {
        project.noticesHoldFor = notices() === memory.rootNotices ? undefined : (selection ?? "");
      }
    });
  }

  async #projectFor({ workspace: options }: Plan): Promise<WarmProject> {
    const key = JSON.stringify([options, VARIABLES.map((name) => process.env[name])]);
    const project = this.#projects.get(key) ?? { live: new LiveWorkspace(options) };
    this.#projects.delete(key);
    this.#projects.set(key, project);
    for (const [other, { live }] of [...this.#projects].slice(0, -MAX_PROJECTS)) {
      this.#projects.delete(other);
      await live.close();
    }
    return project;
  }
}

/** Results that rest on the module graph or the type checker hold only for the revision that they were made in. */
function storeFor(task: string, { results }: Memory, revision: number | undefined): CacheStore {
  return {
    load() {
      const kept = results.get(task);
      if (!kept || kept.revision === revision) return kept?.contents;
      const entries = Object.entries(kept.contents.entries).filter(([, { usesShared }]) => !usesShared);
      return { ...kept.contents, entries: Object.fromEntries(entries) };
    },
    save: (contents) => void results.set(task, { contents, revision }),
  };
}
