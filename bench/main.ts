// `pnpm bench [case…] [--project folder]` times Ecotone against its peers. docs/performance.md explains the cases.
import { execSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { installPeers } from "./peers.js";
import { ROOT } from "./projects.js";

const { values, positionals } = parseArgs({ allowPositionals: true, options: { project: { type: "string" } } });
const project = values.project && resolve(process.env.INIT_CWD ?? "", values.project);

const CASES: Readonly<Record<string, () => Promise<void>>> = {
  cold: async () => (await import("./cases/built-in.js")).benchCold(),
  large: async () => (await import("./cases/built-in.js")).benchLarge(),
  all: async () => (await import("./cases/built-in.js")).benchAll(),
  write: async () => (await import("./cases/built-in.js")).benchWrite(),
  cached: async () => (await import("./cases/built-in.js")).benchCached(),
  startup: async () => (await import("./cases/built-in.js")).benchStartup(),
  custom: async () => (await import("./cases/custom.js")).benchCustom(),
  typed: async () => (await import("./cases/typed.js")).benchTyped(project),
  "typed-large": async () => (await import("./cases/typed.js")).benchTypedLarge(project),
  eslint: async () => (await import("./cases/eslint.js")).benchEslint(),
  editor: async () => (await import("./cases/editor.js")).benchEditor(),
  scaling: async () => (await import("./cases/scaling.js")).benchScaling(),
};

const names = positionals.length > 0 ? positionals : Object.keys(CASES);
const unknown = names.find((name) => !Object.hasOwn(CASES, name));
if (unknown) throw new Error(`There is no case "${unknown}". Choose from ${Object.keys(CASES).join(", ")}.`);

execSync("npm run -s bundle && npm run -s corpus", { cwd: ROOT, stdio: ["ignore", "ignore", "inherit"] });
installPeers();

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores`);
for (const name of names) await CASES[name]?.();
