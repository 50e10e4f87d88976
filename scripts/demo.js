// Lints the example project, after building if that is needed. Arguments go to `ecotone lint`.
import { execSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { ENGINE_FOLDERS, hasChangedSince, root } from "./staleness.js";

if (hasChangedSince("dist/cli/launch.cjs", [...ENGINE_FOLDERS, "rules", "rule-options"])) {
  execSync("npm run -s build", { cwd: root, stdio: "inherit" });
}

const args = ["lint", ...process.argv.slice(2)];
console.log(`examples/shop$ ecotone ${args.join(" ")}\n`);
const options = { cwd: join(root, "examples", "shop"), stdio: "inherit" };
process.exitCode = spawnSync(process.execPath, [join(root, "bin", "ecotone.js"), ...args], options).status ?? 1;
