// Runs an authoring command on this checkout's sources. They are bundled when they change, which starts about a second
// sooner than compiling them on every run. Rules are loaded from their files, so editing one needs no bundling.
import { writeFileSync } from "node:fs";
import module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ENGINE_FOLDERS, hasChangedSince, root } from "./staleness.js";

const OUTPUT = ".cache/authoring";
const STAMP = `${OUTPUT}/built`;

/** What `gen` derives from the rules is left out: it may be stale or broken, and these commands do without it. */
const DERIVED = /(?:registry|summaries|option-validators)\.generated\.ts$/;
const EMPTY = "export const builtinPlugins = [], summaries = {}, validators = {};";

async function bundle() {
  const { build } = await import("rolldown");
  const { dependencies } = module.createRequire(import.meta.url)("../package.json");
  const packages = Object.keys(dependencies);
  await build({
    cwd: root,
    input: { cli: "./cli/main.ts" },
    platform: "node",
    tsconfig: "tsconfig.json",
    logLevel: "silent",
    external: (id) => packages.some((name) => id === name || id.startsWith(`${name}/`)),
    plugins: [{ name: "without-rules", load: { filter: { id: DERIVED }, handler: () => EMPTY } }],
    output: { dir: join(root, OUTPUT), cleanDir: true, chunkFileNames: "chunks/[name].js" },
  });
  writeFileSync(join(root, STAMP), "");
}

if (hasChangedSince(STAMP, ENGINE_FOLDERS)) await bundle();
// Without the built-in rules' list, this bundle serves this repository only.
process.chdir(root);
module.enableCompileCache?.();
await import(pathToFileURL(join(root, OUTPUT, "cli.js")).href);
