import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PEERS } from "../peers.js";
import { copyCorpus, temporaryProject } from "../projects.js";
import { type Contestant, race } from "../race.js";
import { ECOTONE, ESLINT, filesChecked, OXLINT } from "../tools.js";

/** By plugin, the configuration whose rules run. Those of react-hooks are its two classic ones. */
const PRESETS = { "testing-library": "flat/react", regexp: "flat/recommended", promise: "flat/recommended" };
const HOOKS = ["hooks/rules-of-hooks", "hooks/exhaustive-deps"];

/** The rules of four ESLint plugins on the corpus. */
export async function benchEslint(): Promise<void> {
  const resolve = (name: string): string => createRequire(`${PEERS}/`).resolve(`eslint-plugin-${name}`);
  const paths = {
    ...Object.fromEntries(Object.keys(PRESETS).map((name) => [name, resolve(name)])),
    hooks: resolve("react-hooks"),
  };
  const ids = [...HOOKS];
  for (const [name, preset] of Object.entries(PRESETS)) {
    const plugin = await import(pathToFileURL(resolve(name)).href);
    const given = Object.entries((plugin.default ?? plugin).configs[preset].rules);
    ids.push(...given.flatMap(([id, level]) => (id.startsWith(`${name}/`) && level !== "off" ? id : [])));
  }
  const rules = Object.fromEntries(ids.map((id) => [id, "warn"]));
  const plugins = Object.entries(paths).map(([name, path]) => `"${name}": await load("${pathToFileURL(path)}")`);
  const root = temporaryProject({
    "biome.json": { eslint: { enabled: true }, linter: { enabled: false } },
    "eslint.config.js": `import ts from "typescript-eslint";
      const load = (url) => import(url).then((module) => module.default ?? module);
      export default [{ files: ["**/*.ts", "**/*.tsx"], languageOptions: { parser: ts.parser },
        plugins: { ${plugins} }, rules: ${JSON.stringify(rules)} }];`,
    ".oxlintrc.json": {
      plugins: [],
      categories: { correctness: "off" },
      jsPlugins: Object.entries(paths).map(([name, specifier]) => ({ name: `${name}-js`, specifier })),
      rules: Object.fromEntries(ids.map((id) => [id.replace("/", "-js/"), "warn"])),
    },
  });
  copyCorpus(join(root, "src"));

  const ecotone = (...flags: string[]): Contestant => ({
    name: "Ecotone",
    command: [...ECOTONE, ...flags, "src"],
    workDone: filesChecked,
  });
  const oxlint = { name: "oxlint's JS plugins", command: [...OXLINT, "--silent", "src"], workDone: filesChecked };
  const eslint = { name: "ESLint", command: [...ESLINT, "src"], workDone: filesChecked, rounds: 2 };
  await race(`${ids.length} rules of four ESLint plugins, no cache`, root, [ecotone("--no-cache"), oxlint, eslint]);
  await race("The same, nothing changed", root, [ecotone(), oxlint]);
}
