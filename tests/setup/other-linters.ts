import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { root } from "../../scripts/staleness.js";

const FOLDERS = ["tests/biome/earlier", "tests/eslint/installed"];

/** Installs ESLint and the earlier releases of Biome once. Only the tests beside them fail without them. */
export default function setup(): void {
  const command = `npx --yes ${manifest.packageManager} install --frozen-lockfile --ignore-workspace --ignore-scripts`;
  for (const folder of FOLDERS.filter((each) => !existsSync(join(root, each, "node_modules/.modules.yaml")))) {
    try {
      execSync(command, { cwd: join(root, folder) });
    } catch (error) {
      console.error(`The packages of ${folder} could not be installed. ${error}`);
    }
  }
}
