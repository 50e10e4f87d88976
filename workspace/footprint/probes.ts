import { lstatSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, relative } from "node:path";
import { hashOf } from "../files/fingerprints.js";
import type { Manner, ModuleResolver } from "../module-resolver.js";

export type Probe = keyof typeof PROBES;

/** The answer of whatever cannot be asked again. It equals no answer, not even itself. */
export const UNKNOWABLE = "unknowable";

/** The questions that plugin code can put to the world, each answered without that code. */
const PROBES = {
  read(path: string): string {
    const stats = statSync(path);
    return stats.isFile() ? hashOf(readFileSync(path)) : stats.isDirectory() ? "directory" : UNKNOWABLE;
  },
  list: (path: string): string => hashOf(listingOf(path, false).join("/")),
  tree: (path: string): string => hashOf(listingOf(path, true).join("\0")),
  exists: (path: string): string => String(statSync(path).mode),
  stat: (path: string): string => `${summaryOf(lstatSync(path))} ${attempt(() => summaryOf(statSync(path)))}`,
  link: (path: string): string => relative(path, realpathSync.native(path)),
  cwd: (path: string): string => relative(path, process.cwd()),
  env: (_path: string, name: string): string => hashOf(process.env[name]),
  resolve(directory: string, request: string, resolver: ModuleResolver): string {
    const [manner, specifier = ""] = request.split("\0");
    const resolved = resolver.resolve(specifier, directory, manner as Manner);
    return resolved ? `${resolved.isDeclaredModule} ${relative(directory, resolved.path)}` : "";
  },
  /** A child process, a thread, a native addon or the network may see anything. */
  opaque: (): string => UNKNOWABLE,
};

/** A failure is an answer too: the file that was missing may appear. */
export function answerOf(probe: Probe, path: string, detail: string, resolver: ModuleResolver): string {
  return attempt(() => PROBES[probe](path, detail, resolver));
}

function attempt(ask: () => string): string {
  try {
    return ask();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? UNKNOWABLE;
  }
}

function listingOf(directory: string, isDeep: boolean): string[] {
  const entries = readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const inner = isDeep && entry.isDirectory() ? listingOf(join(directory, entry.name), true) : [];
    const kind = entry.isDirectory() ? "d" : entry.isSymbolicLink() ? "l" : "f";
    return [`${kind} ${entry.name}`, ...inner.map((each) => `${entry.name}/${each}`)];
  });
  return entries.sort();
}

/** A directory's time changes with each file that is written in it, the cache's own among them. */
function summaryOf(stats: Stats): string {
  return stats.isDirectory() ? String(stats.mode) : `${stats.mode} ${stats.size} ${stats.mtimeMs}`;
}
