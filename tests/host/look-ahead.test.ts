import { expect, onTestFinished, test, vi } from "vitest";
import { Pipe } from "../../languages/js/types/pipe.js";
import { lint } from "./cached-lint.js";
import { only, sandbox } from "./sandbox.js";

const tsconfig = (include) => ({ compilerOptions: { lib: ["es5"], module: "preserve" }, include });
const numbered = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index + 100)));
const dropsPromise = (index) => index % 7 === 0;
const callsIn = (folder, store) => (index) => [
  `src/${folder}/${index}.ts`,
  `import * as store from "${store}";\nstore.count();\nstore.${dropsPromise(index) ? "save" : "count"}();`,
];

test.runIf(Pipe.isAvailable)("files that are checked ahead, in several programs, keep their own types", async () => {
  const files = {
    ...numbered(90, callsIn("app", "../store")),
    ...numbered(25, callsIn("outside", "../store")),
    ...numbered(25, callsIn("package", "../store")),
  };
  const project = sandbox();
  project.write({
    ...files,
    "biome.json": only({ nursery: { noFloatingPromises: "warn" } }),
    "tsconfig.json": tsconfig(["src/app", "src/store.ts"]),
    "src/package/tsconfig.json": tsconfig(["."]),
    "src/store.ts": "export declare function save(): Promise<void>; export declare function count(): number;",
    "src/app/150.vue": '<script lang="ts">\nimport { save } from "../store";\nsave();\n</script>',
    "src/app/160.missing.ts": 'import { gone } from "./gone"; gone();',
  });
  const begin = vi.spyOn(Pipe.prototype, "begin");
  onTestFinished(() => begin.mockRestore());

  const { output, notices } = await lint(project, { isCached: false });
  const reported = output.filter(([, found]) => found.length > 0).map(([path]) => path.slice(1));
  const expected = Object.keys(files).filter((name) => dropsPromise(Number(/\d+/.exec(name))));
  expect(reported.sort()).toEqual([...expected, "src/app/150.vue"].sort());
  expect(notices).toEqual(["The type checker cannot find src/app/gone."]);
  expect(begin.mock.calls.length).toBeGreaterThan(5);
});
