// Writes dist/: the public entry points as ES modules, and the command line as chunks for cli/launch.ts to load.

import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { type BuildOptions, build } from "rolldown";
import { lazyRules } from "./bundle/lazy-rules.js";
import { buildId, configurationSchema, launchableChunks, vendorLicenses } from "./bundle/plugins.js";
import { tunedParser } from "./bundle/tuned-parser.js";

const ENTRY_POINTS = {
  index: "./analyzer/index.ts",
  js: "./languages/js/index.ts",
  css: "./languages/css/index.ts",
  json: "./languages/json/index.ts",
  graphql: "./languages/graphql/index.ts",
  testing: "./testing/index.ts",
  api: "./api/index.ts",
};

/** The packages on the path of `lint`. Node takes longer to find and compile their many files than the run needs. */
const VENDORED = ["@eslint-community/regexpp", "aria-query", "diff", "ignore", "jsonc-parser", "sucrase"];

/** Each takes what its modules import, unless an earlier one has. Every chunk costs a little to load. */
const CHUNKS = [
  {
    name: "core",
    test: /cli.commands.(?:lint|check|ci|format)\.ts$|cli.flags.plain-arguments\.ts$|reporters.default\.ts$|analyzer.index\.ts$/,
    priority: 3,
  },
  { name: "language-js", test: /languages.js.(?:index|parse)\.ts$/, priority: 2 },
  { name: "rules-shared", test: /rules.js.shared.|rules.shared./, minShareCount: 2, priority: 1 },
];

const PACKAGE = /^(?!ecotone(\/|$))[a-z@][^:]*$|^node:/;
const common: BuildOptions = {
  platform: "node",
  tsconfig: "tsconfig.json",
  logLevel: "warn",
  // Otherwise one import of workspace/index.ts would load all that it lists.
  treeshake: { moduleSideEffects: (id) => !id.startsWith(resolve("workspace")) },
};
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
    input: ENTRY_POINTS,
    external: PACKAGE,
    plugins: [buildId(), configurationSchema()],
    output: { dir: "dist", chunkFileNames: "chunks/[name].js" },
  },
  {
    ...common,
    input: { main: "./cli/main.ts" },
    external: (id) => PACKAGE.test(id) && !id.startsWith("oxc-parser/src-js/"),
    plugins: [lazyRules(), tunedParser(), launchableChunks(), buildId(), vendorLicenses("main")],
    output: { ...chunkOutput, comments: false, strict: true, codeSplitting: { groups: CHUNKS } },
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
