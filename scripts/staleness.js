import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** All sources but the rules. */
export const ENGINE_FOLDERS = [
  "analyzer",
  "languages",
  "schema",
  "bridges",
  "workspace",
  "report",
  "migration",
  "api",
  "scaffold",
  "testing",
  "server",
  "cli",
  "scripts",
];

const SETTINGS = ["package.json", "tsconfig.json", "tsconfig.build.json"];

/** Whether the build's settings, or anything in `folders`, changed after `output` was written. */
export function hasChangedSince(output, folders) {
  const builtAt = modifiedAt(output);
  return [...SETTINGS, ...folders.flatMap(withContents)].some((path) => modifiedAt(path) >= builtAt);
}

function withContents(folder) {
  if (modifiedAt(folder) === 0) return [];
  return [folder, ...readdirSync(join(root, folder), { recursive: true }).map((entry) => join(folder, entry))];
}

function modifiedAt(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
