import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { copyCorpus, temporaryProject } from "../projects.js";
import { type Contestant, median, race } from "../race.js";
import { BIOME, ECOTONE, ESLINT, filesChecked, OXLINT } from "../tools.js";

const ESLINT_CONFIGURATION = `import js from "@eslint/js";
import ts from "typescript-eslint";
export default [js.configs.recommended, ...ts.configs.recommended];`;

const onSources = (name: string, command: readonly string[], ...flags: string[]): Contestant => ({
  name,
  command: [...command, ...flags, "src"],
  workDone: filesChecked,
});

const uncached = onSources("Ecotone", ECOTONE, "--no-cache");
const biome = onSources("Biome", BIOME);
const oxlint = onSources("oxlint, its own default rules", OXLINT, "--silent");

function corpusProject(copies: number, files: Record<string, string | object> = {}): string {
  const root = temporaryProject(files);
  for (let copy = 0; copy < copies; copy++) copyCorpus(join(root, "src", String(copy)));
  return root;
}

export async function benchCold(): Promise<void> {
  const eslint = { ...onSources("ESLint with typescript-eslint", ESLINT), rounds: 1 };
  const root = corpusProject(1, { "eslint.config.js": ESLINT_CONFIGURATION });
  await race("Recommended rules, no cache", root, [uncached, biome, oxlint, eslint]);
}

export async function benchLarge(): Promise<void> {
  const contestants = [uncached, biome, oxlint].map((each) => ({ ...each, rounds: 3 }));
  await race("Recommended rules, no cache, ten copies", corpusProject(10), contestants);
}

export async function benchAll(): Promise<void> {
  const linter = { rules: { preset: "all" }, domains: { project: "none", types: "none" } };
  await race('"preset": "all", no cache', corpusProject(1, { "biome.json": { linter } }), [uncached, biome]);
}

export async function benchWrite(): Promise<void> {
  const root = corpusProject(1);
  const prepare = (): void => copyCorpus(join(root, "src", "0"));
  const contestants = [onSources("Ecotone", ECOTONE, "--no-cache", "--write"), onSources("Biome", BIOME, "--write")];
  await race(
    "Recommended rules with their safe fixes, no cache",
    root,
    contestants.map((each) => ({ ...each, prepare })),
  );
}

export async function benchCached(): Promise<void> {
  const root = corpusProject(1);
  const cached = onSources("Ecotone", ECOTONE);
  const node = { name: "node -e 0", command: [process.execPath, "-e", "0"] };
  await race("Second run, nothing changed", root, [cached, biome, node]);
  const prepare = (): void => appendFileSync(join(root, "src/0/rxjs/internal/Subject.ts"), "// edited\n");
  await race("Second run, one file changed", root, [{ ...cached, prepare }, biome]);
}

export async function benchStartup(): Promise<void> {
  const root = temporaryProject({ "src/a.ts": "export const double = (value: number): number => value * 2;\n" });
  const node = { name: "node -e 0", command: [process.execPath, "-e", "0"] };
  const [own = [], bare = []] = await race("One small file, no cache", root, [uncached, node]);
  const extra = median(own.map((lap, round) => lap.milliseconds - (bare[round]?.milliseconds ?? 0)));
  console.log(`  Ecotone takes ${extra.toFixed(0)} ms more than Node.`);
}
