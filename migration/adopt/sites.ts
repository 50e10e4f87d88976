import { isWithin, Workspace, type WorkspaceOptions } from "../../workspace/index.js";
import { callsBiome } from "./commands.js";
import { packagesOf } from "./packages.js";
import { scriptsIn } from "./scripts.js";

/** A part of a repository whose scripts run with one root configuration and one Biome. Most have only one. */
export interface Site {
  readonly workspace: Workspace;
  /** All of its files are below this directory. */
  readonly directory: string;
  readonly packages: string[];
}

/** The site of the working directory, then one for each package that has another root or another Biome. */
export async function openSites(options: WorkspaceOptions): Promise<Site[]> {
  const open = (cwd: string): Promise<Workspace> => Workspace.open({ ...options, cwd, ignoresBaseline: true });
  const first = await open(options.cwd);
  const sites: [Site, ...Site[]] = [{ workspace: first, directory: first.project.root, packages: [] }];
  for (const directory of packagesOf([first.project.root, options.cwd])) {
    const mayDiffer = !options.configPath && directory !== first.project.root && runsLinter(directory);
    const workspace = mayDiffer ? await open(directory) : first;
    // A package without any configuration or Biome is its own root only because it was opened there.
    const isBare = workspace.project.layers.length === 0 && !hasBiome(workspace);
    const isAlike = (site: Site): boolean =>
      isWithin(site.directory, directory) && identityOf(site.workspace) === identityOf(workspace);
    const site = workspace === first || isBare ? sites[0] : sites.find(isAlike);
    if (site) site.packages.push(directory);
    else sites.push({ workspace, directory, packages: [directory] });
  }
  const isFirstIdle = sites.length > 1 && !hasBiome(first) && !sites[0].packages.some(runsLinter);
  return isFirstIdle ? sites.slice(1) : sites;
}

function runsLinter(directory: string): boolean {
  return scriptsIn(directory).some(([, command]) => callsBiome(command) || /\becotone /.test(command));
}

function identityOf({ project: { root, biome } }: Workspace): string {
  return `${root} ${typeof biome === "string" ? biome : biome.installation.version}`;
}

function hasBiome({ project }: Workspace): boolean {
  return typeof project.biome !== "string";
}
