import { LiveWorkspace, type Workspace, type WorkspaceOptions } from "../../workspace/index.js";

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
  /** The notices that each workspace had when it opened. */
  readonly #rootNotices = new WeakMap<Workspace, string>();
  readonly #beforeEachText: Workspace["beforeEachText"];

  constructor(beforeEachText: Workspace["beforeEachText"]) {
    this.#beforeEachText = beforeEachText;
  }

  hasOutdatedPlugins(): boolean {
    return [...this.#projects.values()].some(({ live }) => live.hasOutdatedPlugins());
  }

  /** Runs `work` in a workspace that answers as a fresh one would. `subject` names its files, where a name can. */
  async use<Result>(
    options: WorkspaceOptions,
    subject: string | undefined,
    work: (workspace: Workspace) => Promise<Result>,
  ): Promise<Result> {
    const project = await this.#projectFor(options);
    if (project.noticesHoldFor !== undefined && project.noticesHoldFor !== subject) await project.live.close();

    return project.live.use(async (workspace) => {
      const notices = (): string => JSON.stringify(workspace.project.notices);
      const rootNotices = this.#rootNotices.get(workspace) ?? notices();
      this.#rootNotices.set(workspace, rootNotices);
      workspace.beforeEachText = this.#beforeEachText;
      try {
        return await work(workspace);
      } finally {
        project.noticesHoldFor = notices() === rootNotices ? undefined : (subject ?? "");
      }
    });
  }

  async #projectFor(options: WorkspaceOptions): Promise<WarmProject> {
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
