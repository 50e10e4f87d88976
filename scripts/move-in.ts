// Tries `adopt --write` and `ci` on Git checkouts that have their own Biome installed, and then puts them back.
// Usage: pnpm move-in <directory>...
import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { appendFileSync, existsSync, readFileSync, rmSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { findBiome } from "../bridges/biome/installation.js";
import { ancestry, BASELINE_NAME } from "../workspace/index.js";

const ECOTONE = fileURLToPath(new URL("../bin/ecotone.js", import.meta.url));
const WRITTEN = /(?:^|\/)(?:package\.json|ecotone\.json|ecotone-baseline\.jsonl)$/;

console.log(
  "| Repository | Biome | Files | Baselined | Time of `ci` to Biome's | Result |\n| --- | --- | --- | --- | --- | --- |",
);
for (const directory of process.argv.slice(2)) console.log(`| ${tryOut(resolve(directory)).join(" | ")} |`);

function tryOut(cwd: string): (string | number)[] {
  const run = (program: string, ...args: string[]): SpawnSyncReturns<string> & { seconds: number } => {
    const start = performance.now();
    const result = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
    return { ...result, seconds: (performance.now() - start) / 1000 };
  };
  const ecotone = (...args: string[]): ReturnType<typeof run> => run(process.execPath, ECOTONE, ...args);
  const listed = (...args: string[]): string[] =>
    run("git", "ls-files", "-z", "--exclude-standard", ...args)
      .stdout.split("\0")
      .filter(Boolean);
  const changed = (): string[] => listed("--modified", "--others");
  const state = (): string =>
    changed()
      .map((path) => readFileSync(join(cwd, path), "utf8"))
      .join();

  const biome = findBiome(ancestry(cwd), existsSync);
  if (!biome) throw new Error(`${cwd} has no Biome installed.`);
  if (run("git", "rev-parse").status !== 0 || changed().length > 0) throw new Error(`${cwd} is not a clean checkout.`);
  const before = run(process.execPath, join(biome.directory, "bin", "biome"), "ci", ".");
  try {
    const adoption = ecotone("adopt", "--write");
    const adopted = state();
    const again = ecotone("adopt", "--write");
    const after = ecotone("ci", "--no-cache", ".");
    const faults = [
      before.status !== 0 && "fails under its own Biome",
      adoption.status !== 0 && "`adopt` fails",
      (again.status !== 0 || state() !== adopted) && "a second `adopt` changes something",
      after.status !== 0 && "`ci` fails",
      changed().some((path) => !WRITTEN.test(path)) && "a source file has changed",
    ];
    const baseline = join(cwd, BASELINE_NAME);
    const entries = existsSync(baseline) ? readFileSync(baseline, "utf8").trim().split("\n").length - 1 : 0;

    const victim = /^ {2}- (.*\.[jt]sx?)$/m.exec(ecotone("format", "--verbose", ".").stdout)?.[1];
    if (victim) appendFileSync(join(cwd, victim), "\n\n\n");
    if (!/format\b.*The file is not formatted/.test(ecotone("ci", "--reporter=concise", ".").stderr))
      faults.push("bad formatting passes");
    const files = /Checked (\d+)/.exec(after.stdout)?.[1] ?? "";
    const ratio = (after.seconds / before.seconds).toFixed(1);
    return [basename(cwd), biome.version, files, entries, ratio, faults.filter(Boolean).join("; ") || "moved in"];
  } finally {
    for (const path of listed("--others")) rmSync(join(cwd, path));
    run("git", "checkout", "--", ".");
  }
}
