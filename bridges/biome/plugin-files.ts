import { statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { findManifest, packageDirectoryOf } from "./manifest.js";

const QUOTED_NAME = /["']([\w@.][^"'\s]*)["']/g;
const ENDINGS = ["", ".ts", ".js", "/index.ts", "/index.js"];

/**
 * The files that a plugin for Biome is made of: its own, those that its manifest lists, and those that they import. Any
 * quoted name of a file or a package counts, since a file too many only costs a run.
 */
export function filesOfPlugin(specifier: string, from: string, read: (path: string) => string | undefined): string[] {
  const files = new Set([resolve(from, specifier), ...filesNamed(specifier, from)]);
  for (const file of files) {
    const text = /\.grit$|package\.json$/.test(file) ? undefined : read(file);
    for (const [, name = ""] of text?.matchAll(QUOTED_NAME) ?? []) {
      for (const other of filesNamed(name, dirname(file))) files.add(other);
    }
  }
  return [...files];
}

function filesNamed(name: string, from: string): string[] {
  const local = resolve(from, name);
  const installed = packageDirectoryOf(name, from);
  return [
    ...[local, local.replace(/\.js$/, "")].flatMap((path) => ENDINGS.map((ending) => path + ending)),
    findManifest(name, from) ?? [],
    installed ? join(installed, "package.json") : [],
  ]
    .flat()
    .filter(isFile);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
