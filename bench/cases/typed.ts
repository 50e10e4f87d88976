import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { linkTree, replaceFile } from "../linked-copy.js";
import { copyCorpus, temporaryProject } from "../projects.js";
import { type Contestant, race } from "../race.js";
import { ECOTONE, ESLINT, OXLINT } from "../tools.js";

const COUNTERPARTS = {
  noFloatingPromises: "no-floating-promises",
  noMisusedPromises: "no-misused-promises",
  useAwaitThenable: "await-thenable",
};

const CONFIGURATIONS = {
  "biome.json": {
    linter: { rules: { nursery: Object.fromEntries(Object.keys(COUNTERPARTS).map((name) => [name, "warn"])) } },
  },
  ".oxlintrc.json": { rules: rulesUnder("typescript") },
  "peer.config.js": `import ts from "typescript-eslint";
    export default [ts.configs.base, { files: ["**/*.ts", "**/*.tsx"], rules: ${JSON.stringify(rulesUnder("@typescript-eslint"))},
      languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } } }];`,
};

const TYPESCRIPT_ESLINT: Contestant = {
  name: "typescript-eslint",
  command: [...ESLINT, "--config=peer.config.js", "project"],
  workDone: (output) => Number(output.includes('"ruleId":"@typescript-eslint/no-floating-promises"')),
  rounds: 2,
};

const TSCONFIG = {
  compilerOptions: { strict: true, target: "es2022", module: "preserve", lib: ["esnext", "dom"], types: [] },
};

const TEST_FILE = /\.(?:spec|test)\.ts$/;
const DROPPED_PROMISE = "\nPromise.resolve(1).then(String);\n";

/** On the project in `folder`, which has its packages installed, or else on a part of the corpus. */
export async function benchTyped(folder: string | undefined): Promise<void> {
  const root = temporaryProject(CONFIGURATIONS);
  const test = addProject(join(root, "project"), folder);
  const peer = oxlintOn(root, test);
  const name = folder ?? "rxjs and query-core";
  await race(`Recommended rules and three promise rules on ${name}, no cache`, root, [
    ecotone("--no-cache"),
    peer,
    TYPESCRIPT_ESLINT,
  ]);
  await race("The same, nothing changed", root, [ecotone(), peer]);
  await race("The same, one test file changed", root, [{ ...ecotone(), prepare: () => edit(test) }, peer]);
}

export async function benchTypedLarge(folder: string | undefined): Promise<void> {
  const root = temporaryProject(CONFIGURATIONS);
  const tests = Array.from({ length: 10 }, (_, index) => addProject(join(root, `project${index}`), folder));
  const test = tests[0] as string;
  const few = (contestant: Contestant): Contestant => ({ ...contestant, rounds: 2 });
  const peer = few(oxlintOn(root, test));
  await race("Typed rules on ten copies, no cache", root, [few(ecotone("--no-cache")), peer]);
  await race("The same, nothing changed", root, [few(ecotone()), peer]);
  await race("The same, one test file changed", root, [few({ ...ecotone(), prepare: () => edit(test) }), peer]);
}

/** Returns the path of one of its tests, which drops a promise. */
function addProject(destination: string, folder: string | undefined): string {
  if (folder) linkTree(folder, destination);
  else {
    copyCorpus(destination, ["rxjs", "query-core"]);
    replaceFile(join(destination, "tsconfig.json"), JSON.stringify(TSCONFIG));
    replaceFile(join(destination, "rxjs", "index.test.ts"), 'import { of } from "./index";\nof(1).subscribe();\n');
  }
  const test = testsIn(destination).next().value;
  if (!test) throw new Error(`${folder} has no file that is named like a test.`);
  replaceFile(test, readFileSync(test, "utf8") + DROPPED_PROMISE);
  // A configuration of its own would stand in for the one that is measured.
  for (const name of ["biome.json", "biome.jsonc"].filter((each) => existsSync(join(destination, each))))
    replaceFile(join(destination, name), '{ "extends": "//" }');
  return test;
}

function* testsIn(directory: string): Generator<string, undefined> {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    if (TEST_FILE.test(entry.name)) yield join(directory, entry.name);
    else if (entry.isDirectory() && !/^(?:node_modules$|\.)/.test(entry.name))
      yield* testsIn(join(directory, entry.name));
  }
}

function rulesUnder(prefix: string): Record<string, string> {
  return Object.fromEntries(Object.values(COUNTERPARTS).map((name) => [`${prefix}/${name}`, "warn"]));
}

function edit(path: string): void {
  replaceFile(path, `${readFileSync(path, "utf8")}// Edited.\n`);
}

function ecotone(...flags: string[]): Contestant {
  const command = [...ECOTONE, ...flags];
  return { name: "Ecotone", command, workDone: (output) => Number(/Checked \d+ files/.test(output)) };
}

/** After a tsconfig that it cannot use, oxlint leaves out its typed rules, and would win. */
function oxlintOn(root: string, test: string): Contestant {
  const [program = "", ...args] = [...OXLINT, "--type-aware"];
  for (const [tool, command, rule] of [
    ["oxlint", [...args, test], "no-floating-promises"],
    ["Ecotone", [...ECOTONE.slice(1), "--no-cache", "--max-diagnostics=none", test], "noFloatingPromises"],
  ] as const) {
    const { stdout, stderr } = spawnSync(program, command, { cwd: root, encoding: "utf8" });
    if (!(stdout + stderr).includes(rule)) throw new Error(`${tool} missed a dropped promise:\n${stdout}${stderr}`);
  }
  return {
    name: "oxlint --type-aware",
    command: [program, ...args, "--silent"],
    workDone: (output) => Number(/Finished in/.test(output)),
  };
}
