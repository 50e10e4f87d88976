import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));
const SOURCE_FOLDERS = "analyzer languages rule-options rules schema workspace scaffold testing server cli".split(" ");
const SETTINGS = ["package.json", "rolldown.config.ts", "tsconfig.json", "tsconfig.build.json"];

/** Builds `dist/` once, before any test starts. Tests read it in parallel, so none may build it again. */
export default function setup(): void {
  // The declarations are written last, so they tell when a whole build ended.
  const builtAt = modifiedAt("dist/types/analyzer/index.d.ts");
  const sources = [...SETTINGS, ...SOURCE_FOLDERS.flatMap(withContents)];
  if (sources.some((path) => modifiedAt(path) >= builtAt))
    execSync("npm run -s build", { cwd: root, encoding: "utf8" });
}

function withContents(folder: string): string[] {
  if (modifiedAt(folder) === 0) return [];
  const entries = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  return [folder, ...entries.map((entry) => join(folder, entry))];
}

function modifiedAt(path: string): number {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}
