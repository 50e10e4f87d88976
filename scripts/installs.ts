// Installs the packed package with npm, pnpm and Yarn, and uses each installation with one runtime after another.
// Usage: pnpm installs <node>... It needs the npm registry.

import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import manifest from "../package.json" with { type: "json" };

interface Manager {
  readonly name: string;
  readonly install: string;
  readonly exec: string;
}

/** A command line, its exit code, and what its output must hold. */
type Step = readonly [command: string, status: number, ...says: string[]];

const YARN = "@yarnpkg/cli-dist@4";
/** One is CommonJS with a dependency of its own, and one an ES module of several files. */
const LIBRARIES = "is-odd@3 nanoid@5";
const USES_LIBRARIES = `import isOdd from "is-odd";
import { nanoid } from "nanoid";
if (!isOdd(nanoid(3).length)) throw new Error("The libraries do not work.");
`;
const MANAGERS: readonly Manager[] = [
  { name: "npm", install: "npm install --save-dev", exec: "npx --no --" },
  { name: "pnpm", install: "pnpm add --save-dev", exec: "pnpm exec" },
  { name: "Yarn Plug'n'Play", install: "yarn add --dev", exec: "yarn" },
];

const nodes = process.argv.slice(2).map((path) => resolve(path));
if (nodes.length === 0) throw new Error("Name the Node binaries to try, such as those of versions 20.19, 22 and 24.");
const scratch = mkdtempSync(join(tmpdir(), "ecotone-installs-"));
const tools = join(scratch, "tools");
try {
  expect(process.cwd(), process.execPath, [`npm pack --pack-destination "${scratch}"`, 0]);
  expect(scratch, process.execPath, [`npm install --prefix "${tools}" ${manifest.packageManager} ${YARN}`, 0]);
  for (const [index, manager] of MANAGERS.entries()) tryManager(manager, join(scratch, `project-${index}`));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function tryManager({ name, install, exec }: Manager, project: string): void {
  const linter = { rules: { nursery: { noFloatingPromises: "error" } } };
  mkdirSync(join(project, "src"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true }\n');
  writeFileSync(join(project, "biome.json"), JSON.stringify({ linter }));
  writeFileSync(join(project, "src", "a.ts"), "debugger;\noldName();\nPromise.resolve( 1 );\n");
  const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  expect(project, process.execPath, [`${install} "ecotone@file:${tarball}" ${LIBRARIES}`, 0]);

  for (const [index, node] of nodes.entries()) {
    const rule = `noOld${"ABCDEFGHIJ"[index]}`;
    const ecotone = (...[command, ...rest]: Step): string =>
      expect(project, node, [`${exec} ecotone ${command}`, ...rest]);
    ecotone("--version", 0, manifest.version);
    ecotone("check src", 1, "noDebugger", "noFloatingPromises", "not formatted");
    ecotone(`new ${rule} --options --fix=safe`, 0, `lint/rules/${rule}.ts`);
    appendFileSync(join(project, "lint", "rules", `${rule}.ts`), USES_LIBRARIES);
    ecotone("test", 0, "all passed");
    for (const flag of ["--cache-location=cache", "--cache-location=cache", "--threads=2"]) {
      ecotone(`lint src biome.json ${flag}`, 1, `lint/local/${rule}`, "noFloatingPromises");
    }
    console.log(`${name} works with Node ${expect(project, node, ["node --version", 0]).trim()}.`);
  }
}

function expect(cwd: string, node: string, [command, status, ...says]: Step): string {
  const PATH = [dirname(node), join(tools, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const env = { ...process.env, PATH, CI: "", NO_COLOR: "1", YARN_ENABLE_TELEMETRY: "0" };
  const result = spawnSync(command, { cwd, env, shell: true, encoding: "utf8", timeout: 300_000 });
  const output = result.stdout + result.stderr;
  if (result.status === status && says.every((text) => output.includes(text)) && !output.includes("internalError")) {
    return output;
  }
  throw new Error(`With ${node}, \`${command}\` ended with ${result.status ?? result.signal}:\n${output}`);
}
