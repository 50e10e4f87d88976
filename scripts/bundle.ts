// Writes dist/: the public entry points as ES modules, and the command line as chunks for cli/launch.ts to load.
import { existsSync, rmSync } from "node:fs";
import { type BuildOptions, build } from "rolldown";
import { buildId, configurationSchema, launchableChunks, vendorLicenses } from "./bundle/plugins.js";
import { tunedParser } from "./bundle/tuned-parser.js";

const ENTRY_POINTS = {
  index: "./analyzer/index.ts",
  js: "./languages/js/index.ts",
  css: "./languages/css/index.ts",
  json: "./languages/json/index.ts",
  graphql: "./languages/graphql/index.ts",
  testing: "./testing/index.ts",
  api: "./workspace/api/index.ts",
};

/** The packages on the path of `lint`. Node takes longer to find and compile their many files than the run needs. */
const VENDORED = ["@eslint-community/regexpp", "aria-query", "diff", "ignore", "jsonc-parser", "sucrase"];

const PACKAGE = /^(?!ecotone(\/|$))[a-z@][^:]*$|^node:/;
const common: BuildOptions = { platform: "node", tsconfig: "tsconfig.json", logLevel: "warn" };
const chunkNameOf = (name: string): string => `vendor-${name.replace(/\W+/g, "-")}`;
const chunkOutput = {
  dir: "dist/cli",
  format: "cjs",
  entryFileNames: "[name].cjs",
  chunkFileNames: "[name].cjs",
} as const;

rmSync("dist", { recursive: true, force: true });
await build([
  {
    ...common,
    input: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
    external: PACKAGE,
    plugins: [buildId(), configurationSchema()],
    output: { dir: "dist", chunkFileNames: "chunks/[name].js" },
  },
  {
    ...common,
    input: { main: "./cli/main.ts" },
    external: (id) => PACKAGE.test(id) && !id.startsWith("oxc-parser/src-js/"),
    plugins: [tunedParser(), launchableChunks(), buildId(), vendorLicenses("main")],
    output: { ...chunkOutput, comments: false, strict: true },
  },
  ...VENDORED.map(
    (name): BuildOptions => ({
      ...common,
      input: { [chunkNameOf(name)]: name },
      resolve: { mainFields: ["module", "main"] },
      plugins: [launchableChunks(), vendorLicenses(chunkNameOf(name))],
      output: { ...chunkOutput, comments: false },
    }),
  ),
  {
    ...common,
    input: { launch: "./cli/launch.ts" },
    transform: {
      define: {
        VENDOR_CHUNKS: JSON.stringify(Object.fromEntries(VENDORED.map((name) => [name, `${chunkNameOf(name)}.cjs`]))),
      },
    },
    output: chunkOutput,
  },
]);
