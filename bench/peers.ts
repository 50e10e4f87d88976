import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "./package.json" with { type: "json" };

/** The `node_modules` of the tools that Ecotone is measured against. */
export const PEERS = fileURLToPath(new URL("node_modules", import.meta.url));

export function installPeers(): void {
  if (Object.keys(manifest.dependencies).every((name) => existsSync(join(PEERS, name)))) return;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  execSync("npm install --no-package-lock --no-audit --no-fund", { cwd, stdio: "inherit" });
}
