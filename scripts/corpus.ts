// Copies the sources of four published packages into .corpus/, as real code to measure on: `pnpm corpus`.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGES = {
  effect: "effect@3.17.0",
  rxjs: "rxjs@7.8.2",
  "react-aria-components": "react-aria-components@1.10.0",
  "query-core": "@tanstack/query-core@5.80.0",
};

const corpus = fileURLToPath(new URL("../.corpus", import.meta.url));

mkdirSync(corpus, { recursive: true });
// With these two, neither Biome nor Ecotone takes settings or domains from the repository around the folder.
writeFileSync(join(corpus, "biome.json"), "{}\n");
writeFileSync(join(corpus, "package.json"), '{\n\t"private": true\n}\n');

for (const [folder, specifier] of Object.entries(PACKAGES)) {
  if (!existsSync(join(corpus, folder, "src"))) fetchSources(specifier, join(corpus, folder));
  const entries = readdirSync(join(corpus, folder, "src"), { recursive: true, withFileTypes: true });
  console.log(`.corpus/${folder}: ${entries.filter((entry) => entry.isFile()).length} files of ${specifier}`);
}

/** The folder appears whole or not at all, so an interrupted run can simply be repeated. */
function fetchSources(specifier: string, destination: string): void {
  const scratch = mkdtempSync(join(corpus, ".download-"));
  try {
    execSync(`npm pack ${specifier} --loglevel=error`, { cwd: scratch, stdio: ["ignore", "ignore", "inherit"] });
    execFileSync("tar", ["-xzf", ...readdirSync(scratch), "package/src"], { cwd: scratch });
    mkdirSync(destination, { recursive: true });
    renameSync(join(scratch, "package", "src"), join(destination, "src"));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
