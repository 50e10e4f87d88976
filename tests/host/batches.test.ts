import { expect, test } from "vitest";
import { markerPlugin, only, sandbox } from "./sandbox.js";

function manyFiles(plugin = markerPlugin()) {
  const files = Array.from({ length: 150 }, (_, index) => [
    `src/${index}.js`,
    `${"marker; debugger;\n".repeat(index % 4)}${"call(1, [2]);\n".repeat(20)}`,
  ]);
  const configuration = only({ suspicious: { noDebugger: "error" } }, { plugins: ["./lint.ts"] });
  return sandbox({ "biome.json": configuration, "lint.ts": plugin, ...Object.fromEntries(files) });
}

const findings = (project, flags) =>
  JSON.parse(project.run(`lint src --reporter=json ${flags}`.trim()).stdout).diagnostics;

/** The marker rule, which holds the main thread up until a worker has begun, and then has it do `inWorker`. */
function waitingForWorker(inWorker = "") {
  const run = `run({ node }) {
    if (!isMainThread) { existsSync("begun") || writeFileSync("begun", ""); ${inWorker} }
    const deadline = process.argv.includes("--threads=1") ? 0 : Date.now() + 30_000;
    while (node.start === 0 && !existsSync("begun") && Date.now() < deadline);
    return node.name === "marker";
  },`;
  const imports =
    'import { isMainThread } from "node:worker_threads"; import { existsSync, writeFileSync } from "node:fs";';
  return imports + markerPlugin(run).replace(/ {2}run: .*\n/, "");
}

test("workers share the files, and the output is the same in the same order", () => {
  const project = manyFiles(waitingForWorker());
  const alone = findings(project, "--threads=1");
  expect(alone).toHaveLength(446);
  expect(findings(project, "--threads=3")).toEqual(alone);
  expect(project.read("begun")).toBe("");
});

test("the files of a worker that dies are checked all the same", () => {
  const project = manyFiles(waitingForWorker("process.reallyExit(3);"));
  expect(findings(project, "--threads=2")).toHaveLength(446);
  expect(project.read("begun")).toBe("");
});

test("the shards' findings add up to the whole run's", () => {
  const project = manyFiles();
  const shards = [1, 2, 3].map((index) => findings(project, `--shard=${index}/3`));
  const sorted = (list) => list.map((each) => JSON.stringify(each)).sort();
  expect(sorted(shards.flat())).toEqual(sorted(findings(project, "")));
  for (const shard of shards) expect(shard.length).toBeGreaterThan(80);
  expect(project.run("lint --shard=4/3")).toMatchObject({ status: 1, output: expect.stringContaining("--shard") });
});

test("a shard that gets no file passes", () => {
  const project = sandbox({ "a.js": "" });
  expect([1, 2].map((index) => project.run(`lint --shard=${index}/2`).status)).toEqual([0, 0]);
});

test("--profile-rules lists rules, plugins and services with their calls", () => {
  const project = sandbox({
    "biome.json": { plugins: ["./lint.ts"] },
    "lint.ts": markerPlugin(),
    "a.js": "let a = b;",
  });
  const { stderr } = project.run("lint a.js --profile-rules");
  for (const row of [
    / 2 {2}lint\/acme\/noMarker/,
    / 1 {2}lint\/style\/useConst/,
    / 1 {2}service scopes/,
    / 1 {2}parse/,
  ]) {
    expect(stderr).toMatch(row);
  }
});

/** Renames `marker` after what the file before it exports at that moment, which it learns by no query. */
const SPANNING_PLUGIN = `import { projectModules } from "ecotone/js"; import { replace } from "ecotone";
${waitingForWorker().replace(
  "run(",
  `fixKind: "safe",
  action({ node, file, get }) {
    const previous = get(projectModules).get(\`./\${/(\\d+)\\.js$/.exec(file.path)[1] - 1}.js\`);
    return { message: "Rename it.", edits: replace(node, \`\${previous?.exports[0].name ?? ""}_\`), rebinds: ["marker"] };
  },
  run(`,
)}`;

test("a rule that looks into other files without saying so sees their fixes in order, on any number of threads", () => {
  const names = Array.from({ length: 40 }, (_, index) => `src/${100 + index}.js`);
  const project = sandbox({
    "biome.json": only({}, { plugins: ["./lint.ts"] }),
    "lint.ts": SPANNING_PLUGIN,
    ...Object.fromEntries(names.map((name) => [name, "first; let a; export { a as marker };"])),
  });
  expect(project.run("lint src --write --threads=3").status).toBe(0);
  expect(project.read("begun")).toBe("");
  expect(names.map((name) => /as (\w+)/.exec(project.read(name))[1])).toEqual(names.map((_, at) => "_".repeat(at + 1)));
});
