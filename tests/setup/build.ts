import { execSync } from "node:child_process";
import { ENGINE_FOLDERS, hasChangedSince, root } from "../../scripts/staleness.js";

/** Builds `dist/` once, before any test starts. Tests read it in parallel, so none may build it again. */
export default function setup(): void {
  // The declarations are written last, so they tell when a whole build ended.
  const isStale = hasChangedSince("dist/types/analyzer/index.d.ts", [...ENGINE_FOLDERS, "rules", "rule-options"]);
  if (isStale) execSync("npm run -s build", { cwd: root, encoding: "utf8" });
}
