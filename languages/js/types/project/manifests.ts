import { dirname, join } from "node:path";
import type { Host } from "../../../../analyzer/host.js";
import { type Manifest, parseManifest, rangesOf } from "../../../../analyzer/manifest.js";

export interface FoundManifest {
  readonly directory: string;
  readonly manifest: Manifest;
}

export function* upwardsFrom(start: string): Generator<string> {
  for (let directory = start; ; directory = dirname(directory)) {
    yield directory;
    if (dirname(directory) === directory) return;
  }
}

/** Each package.json in `start` and above it, the nearest first. */
export function manifestsAbove(start: string, host: Host): FoundManifest[] {
  return [...upwardsFrom(start)].flatMap((directory) => {
    const manifest = parseManifest(host.readFile(join(directory, "package.json")));
    return manifest ? { directory, manifest } : [];
  });
}

export function installedManifest(name: string, start: string, host: Host): Manifest | undefined {
  for (const directory of upwardsFrom(start)) {
    const text = host.readFile(join(directory, "node_modules", name, "package.json"));
    if (text !== undefined) return parseManifest(text) ?? {};
  }
  return undefined;
}

/** The major version of the TypeScript that the project around `directory` is written for, where that can be told. */
export function typescriptVersionAt(directory: string, host: Host): number | undefined {
  const range = manifestsAbove(directory, host).flatMap(({ manifest }) => rangesOf(manifest, "typescript"))[0];
  const pinned = /^[\^~=v]?(\d+)(?:\.[\w.*-]*)?$/.exec(range ?? "")?.[1];
  if (pinned) return Number(pinned);
  const installed = Number.parseInt(String(installedManifest("typescript", directory, host)?.version), 10);
  // A package manager may have put Ecotone's own there.
  return installed < 7 || (installed && range) ? installed : undefined;
}
