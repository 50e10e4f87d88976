import { readFileSync } from "node:fs";
import { join } from "node:path";
import { copyCorpus, ROOT, temporaryProject } from "../projects.js";
import { race } from "../race.js";
import { BIOME, ECOTONE, OXLINT, warningsFound } from "../tools.js";

const TWO = ["noForEach", "noRawTimers"];
const TEN = [
  "noForEach",
  "noPlainErrors",
  "noCastToAny",
  "noEnums",
  "noInternalImports",
  "noObjectKeys",
  "noNestedConditionals",
  "noLongParameterLists",
  "noInstanceof",
  "noWhileLoops",
];

const pluginFor = (name: string): string => readFileSync(join(ROOT, "bench", "plugins", name), "utf8");

export async function benchCustom(): Promise<void> {
  await raceRules("Two custom rules, one with scopes", TWO);
  await raceRules("Ten custom rules", TEN);
}

async function raceRules(title: string, names: readonly string[]): Promise<void> {
  const linter = { rules: { preset: "none" } };
  const levels = (prefix: string): object => Object.fromEntries(names.map((name) => [prefix + name, "warn"]));
  const root = temporaryProject({
    "ecotone.json": { plugins: ["./for-ecotone.ts"], linter: { rules: { custom: levels("") } } },
    "biome.json": { linter },
    "for-biome.json": { plugins: ["./for-biome.js"], linter },
    ".oxlintrc.json": {
      plugins: [],
      categories: { correctness: "off" },
      jsPlugins: ["./for-oxlint.js"],
      rules: levels("custom/"),
    },
    "for-ecotone.ts": pluginFor("for-ecotone.ts"),
    "for-oxlint.js": pluginFor("for-oxlint.js"),
    "for-biome.js": pluginFor("for-biome.js"),
  });
  copyCorpus(join(root, "src"));

  const contestants = [
    { name: "Ecotone", command: [...ECOTONE, "--no-cache", "--only=plugin", "--max-diagnostics=0", "src"] },
    { name: "oxlint's JS plugins", command: [...OXLINT, "--silent", "src"] },
    // Biome's plugins have no scopes, and all rules of a plugin run.
    names === TEN && {
      name: "Biome's JS plugins",
      command: [...BIOME, "--config-path=for-biome.json", "--only=plugin", "--max-diagnostics=0", "src"],
    },
  ];
  await race(
    title,
    root,
    contestants.flatMap((each) => (each ? { ...each, workDone: warningsFound } : [])),
  );
}
