import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The `node_modules` of the tools that Ecotone is measured against. */
export const PEERS = fileURLToPath(new URL("node_modules", import.meta.url));

export function installPeers(): void {
  if (existsSync(PEERS)) return;
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  execSync("npm install --no-package-lock --no-audit --no-fund", { cwd, stdio: "inherit" });
}
