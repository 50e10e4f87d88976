import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { root } from "../../scripts/staleness.js";

/** Installs the earlier releases of Biome once. Only the tests in tests/biome fail without them. */
export default function setup(): void {
  const cwd = join(root, "tests/biome/earlier");
  if (existsSync(join(cwd, "node_modules/.modules.yaml"))) return;
  try {
    execSync(`npx --yes ${manifest.packageManager} install --frozen-lockfile --ignore-workspace --ignore-scripts`, {
      cwd,
    });
  } catch (error) {
    console.error(`The earlier releases of Biome could not be installed. ${error}`);
  }
}
