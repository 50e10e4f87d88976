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
    const mayDiffer =
      !options.configPath && scriptsIn(directory).some(([, text]) => callsBiome(text) || /\becotone /.test(text));
    const workspace = mayDiffer && directory !== first.project.root ? await open(directory) : first;
    const isAlike = (site: Site): boolean =>
      isWithin(site.directory, directory) && identityOf(site.workspace) === identityOf(workspace);
    // A package without any configuration is its own root only because it was opened there.
    const site =
      workspace === first || (workspace.project.layers.length === 0 && !hasBiome(workspace))
        ? sites[0]
        : sites.find(isAlike);
    if (site) site.packages.push(directory);
    else sites.push({ workspace, directory, packages: [directory] });
  }
  const isIdle =
    sites.length > 1 &&
    !hasBiome(first) &&
    !sites[0].packages.some((each) => scriptsIn(each).some(([, text]) => callsBiome(text)));
  return isIdle ? sites.slice(1) : sites;
}

function identityOf({ project: { root, biome } }: Workspace): string {
  return `${root} ${typeof biome === "string" ? biome : biome.installation.version}`;
}

function hasBiome({ project }: Workspace): boolean {
  return typeof project.biome !== "string";
}
