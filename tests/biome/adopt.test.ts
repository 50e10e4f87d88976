import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { callsBiome, withEcotone } from "../../migration/adopt/commands.js";
import { sandbox } from "../host/sandbox.js";
import { install, project, projectWithSpy, WITH_PLUGIN } from "./project.js";

const BASELINE = "ecotone-baseline.jsonl";
const manifest = (value) => `${JSON.stringify(value, undefined, "\t")}\n`;
/** The rule against this was still in the nursery of Biome 2.2. */
const NEWLY_WRONG = "export const a = f?.b!;\n";

test("shows the plan, carries it out once, and leaves the build green", () => {
  const box = project(
    {
      ...WITH_PLUGIN,
      "package.json": manifest({
        workspaces: ["packages/*"],
        scripts: { lint: "biome check . && tsc", up: "biome migrate" },
      }),
      "packages/ui/package.json": manifest({ scripts: { fix: "ultracite fix" } }),
      "templates/app/package.json": manifest({ scripts: { lint: "biome lint" } }),
      ".github/workflows/ci.yml": "jobs:\n  lint:\n    steps:\n      - run: npx biome ci\n",
      "a.ts": NEWLY_WRONG,
    },
    "2.2",
  );
  const names = ["package.json", "packages/ui/package.json", "templates/app/package.json", "a.ts"];
  const before = names.map(box.read);
  const plan = box.run("adopt").stdout;
  expect(plan).toMatch(/Biome 2\.2\.7\n {2}Formatting\n {2}Plugins: \.\/no-alert\.grit/);
  expect(plan).toMatch(/noNonNullAssertedOptionalChain: 1 finding, of which 1 would fail the build\n {4}a\.ts:1:18/);
  expect(plan).toMatch(/package\.json: up\n.*ci\.yml/);
  expect([names.map(box.read), existsSync(box.path(BASELINE)), box.run("ci").status]).toEqual([before, false, 1]);

  expect(box.run("adopt --write").status).toBe(0);
  expect(names.map(box.read)).toEqual([
    before[0].replace("biome check", "ecotone check"),
    before[1].replace("ultracite fix", "ecotone check --write --no-errors-on-unmatched"),
    ...before.slice(2),
  ]);
  const baseline = box.read(BASELINE);
  expect(baseline.match(/lint\/[\w/]+/g)).toEqual(["lint/suspicious/noNonNullAssertedOptionalChain"]);
  expect([box.run("ci").status, existsSync(box.path("ecotone.json"))]).toEqual([0, false]);
  expect(box.run("adopt --write").stdout).toContain("There is nothing to change.");
  expect(box.read(BASELINE)).toBe(baseline);

  box.write({ "b.ts": "alert(1);\n", "c.ts": "f( );\n" });
  expect(box.report("ci b.ts c.ts")).toEqual([1, "b.ts:1:1 plugin", "c.ts format"]);
});

test("never hides what the team's Biome reports", () => {
  const box = project({ ...WITH_PLUGIN, "a.ts": "debugger;\nalert(1);\nexport const a = f?.b!;\n" }, "2.2");
  expect(box.run("adopt --write").stdout).toMatch(/fail the build under Biome 2\.2\.7 too\n.*noDebugger.*plugin/s);
  expect(box.report("ci --diagnostic-level=error")).toEqual([1, "a.ts:1:1 noDebugger", "a.ts:2:1 plugin"]);
});

test("records warnings, and unused suppressions, only where a command fails on them", () => {
  const files = {
    "biome.json": "{}\n",
    "a.js":
      'import { Boolean } from "b";\n\n// biome-ignore lint/complexity/noExtraBooleanCast: ours\nif (Boolean(a)) f();\n',
  };
  const relaxed = project(files);
  expect(relaxed.run("adopt --write").stdout).toContain("suppressions/unused: 1 finding, of which none would fail");
  expect(existsSync(relaxed.path(BASELINE))).toBe(false);

  const strict = project({ ...files, "lefthook.yml": "run: biome ci --error-on-warnings\n" });
  strict.run("adopt --write");
  expect(strict.read(BASELINE)).toContain("suppressions/unused");
  strict.run("baseline");
  expect(strict.report("lint --error-on-warnings")).toEqual([0]);
});

test("leaves a file that only Ecotone cannot parse to Biome, in the ecotone.json that governs it", () => {
  const twice = "const a = 1;\n\nexport { a };\nexport { a as a };\n";
  const rules = {
    linter: { rules: { preset: "none", suspicious: { noDebugger: "error" } } },
    assist: { enabled: false },
  };
  const box = project({
    "biome.json": rules,
    "lib/biome.json": { root: false, ...rules },
    "[id].js": twice,
    "lib/b.js": twice,
  });
  box.run("format --write .");
  expect(box.run("ci").status).toBe(1);
  expect(box.run("adopt --write").stdout).toContain("[id].js: Ecotone cannot check it");
  expect(JSON.parse(box.read("lib/ecotone.json"))).toEqual({
    overrides: [{ includes: ["b.js"], biome: { rules: "all" } }],
  });
  expect(box.report("ci")).toEqual([0]);
  expect(box.run("adopt --write").stdout).toContain("There is nothing to change.");
  box.write({ "[id].js": `${twice}debugger;\n` });
  expect(box.report("ci")).toEqual([1, "[id].js:5:1 noDebugger"]);
});

test("treats a package with a root and a Biome of its own as a project of its own", () => {
  const box = sandbox({
    "package.json": { workspaces: ["web", "broken"] },
    "broken/package.json": "{",
    "web/package.json": manifest({ scripts: { lint: "biome ci", quick: "biome lint --only=style" } }),
    "web/biome.json": "{}\n",
    "web/a.ts": NEWLY_WRONG,
  });
  install(box.path("web"), "2.2");
  expect(box.run("adopt --write").stdout).toMatch(/not compared.*\n.*web\/package\.json: quick/);
  expect([box.run("ci", { cwd: "web" }).status, existsSync(box.path(BASELINE))]).toEqual([0, false]);
  expect(box.run("adopt --write").stdout).toContain("There is nothing to change.");
  expect(box.run("adopt", { cwd: "broken" }).stdout).toContain("package.json: It is not valid JSON");
});

test("excludes a file that is too large only where Biome lets that pass", () => {
  const files = {
    "biome.json": '{ "files": { "maxSize": 999 } }\n',
    "package.json": manifest({ scripts: { ci: "biome ci --error-on-warnings" } }),
    "big.js": "f();\n".repeat(300),
  };
  const statusUnder = (release) => {
    const box = project(files, release);
    box.run("adopt --write");
    return box.run("ci --error-on-warnings").status;
  };
  expect(["2.2", "2.6"].map(statusUnder)).toEqual([0, 1]);
});

test("without Biome, names what does not run and records nothing", () => {
  const box = sandbox({ ...WITH_PLUGIN, "package.json": '{"scripts":{"lint":"biome lint"}}', "a.js": "debugger;\n" });
  expect(box.run("adopt --write").stdout).toMatch(/Does not run\n.*no-alert\.grit.*none is recorded/s);
  expect([box.read("package.json"), existsSync(box.path(BASELINE))]).toEqual([
    '{"scripts":{"lint":"ecotone lint"}}',
    false,
  ]);
});

test("changes nothing when Biome fails", () => {
  const text = manifest({ scripts: { lint: "biome lint" } });
  const box = projectWithSpy({ "biome.json": "{}\n", "package.json": text }, "process.exit(3);");
  expect(box.run("adopt --write")).toMatchObject({ status: 1, stderr: expect.stringContaining("Nothing was changed") });
  expect(box.read("package.json")).toBe(text);
});

test.each([
  ["biome ci", "ecotone ci"],
  ["tsc&&biome lint --write src;biome format", "tsc&&ecotone lint --write src;ecotone format"],
  ["CI=1 pnpm -w biome check docs/", "CI=1 pnpm -w ecotone check docs/"],
  ["npx --yes @biomejs/biome@2.3.1 check .", "ecotone check ."],
  ["pnpm dlx ultracite@latest fix --unsafe", "ecotone check --write --no-errors-on-unmatched --unsafe"],
  ["../node_modules/.bin/biome check", "../node_modules/.bin/ecotone check"],
  ['concurrently "biome check" "tsc"', 'concurrently "ecotone check" "tsc"'],
  ['concurrently -g "npm run x" "biome check"', 'concurrently -g "npm run x" "ecotone check"'],
  ['case "$A" in b) yarn biome check . ;; esac', 'case "$A" in b) yarn ecotone check . ;; esac'],
  ["echo start && biome lint", "echo start && ecotone lint"],
])("%s becomes %s", (command, expected) => {
  expect(withEcotone(command)).toBe(expected);
  expect(callsBiome(expected)).toBe(false);
});

test.each([
  "biome migrate --write",
  "npm run biome check",
  "turbo run lint:biome check",
  "echo 'try biome check first'",
  "pnpm --filter biome lint",
  "pnpm biome check:all",
  "my-biome check",
  "turbo biome check",
  "docker compose exec web biome ci",
  'git commit -m "apply biome format"',
  "pnpm --package=@biomejs/biome dlx biome check",
  "ultracite fix --claude",
  "ultracite constructor",
])("%s stays", (command) => {
  expect(withEcotone(command)).toBe(command);
});
