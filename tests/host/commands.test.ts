import { execSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { BIN, DEBUGGER_ONLY, markerPlugin, only, sandbox } from "./sandbox.js";

const CONFIGURATION = only({ suspicious: { noDebugger: "error" }, style: { useConst: "warn" } });
const WARNING = "let a = 1;\nrun(a);\n";
const reported = ({ stdout }: { stdout: string }) =>
  JSON.parse(stdout).diagnostics.map(({ location, category }) => `${location.path} ${category.split("/").at(-1)}`);

describe("exit codes", () => {
  test.each([
    ["lint clean.js", 0, "Checked 1 file in"],
    ["lint error.js", 1, "Found 1 error."],
    ["lint warning.js", 0, "Found 1 warning."],
    ["lint warning.js --error-on-warnings", 1, "Found 1 warning."],
    ["lint warning.js --error-on-warnings --diagnostic-level=error", 0, "No fixes applied.\n"],
    ["lint error.js warning.js --max-diagnostics=0", 1, "2 more diagnostics not shown"],
    ["lint broken.js", 1, "broken.js:1:9 parse"],
    ["lint broken.js clean.js --skip-parse-errors", 0, "Skipped 1 file."],
    ["lint notes.txt", 1, "No files were processed."],
    ["lint notes.txt --no-errors-on-unmatched", 0, "Checked 0 files"],
    ["check notes.md", 0, "checks Markdown, YAML and GritQL files only through"],
    ["lint gone.js --no-errors-on-unmatched", 1, "gone.js fs/cantRead"],
    ["lint --wirte", 1, "Unknown argument: wirte"],
    ["lint --write --suppress", 1, "cannot be used together"],
    ["lint --reason=old", 1, "--reason needs --suppress"],
    ["clean", 1, "Ecotone has no `clean` command."],
    ["migrate prettier --write", 1, "Only `migrate eslint` is available."],
    ["ci --write", 1, "Unknown argument: write"],
    ["ci clean.js --threads=1 --log-level=debug --files-ignore-unknown=true --vcs-enabled=false", 0, "Checked 1 file"],
    ["search x", 1, "Ecotone has no `search` command"],
  ])("%s ends with %i", (args, status, message) => {
    const files = {
      "clean.js": "run();\n",
      "error.js": "debugger;\n",
      "warning.js": WARNING,
      "broken.js": "let a = ;",
    };
    const project = sandbox({ "biome.json": CONFIGURATION, ...files, "notes.txt": "", "notes.md": "" });
    expect(project.run(args)).toMatchObject({ status, output: expect.stringContaining(message) });
  });
});

describe("check, ci and format", () => {
  const project = () => sandbox({ "biome.json": CONFIGURATION, "a.js": "debugger\nlet a=1\nrun(a)" });

  test("each runs its own tools, and flags switch them off", () => {
    const { run } = project();
    const found = (args: string) => reported(run(`${args} a.js --reporter=json`));
    expect(found("ci")).toEqual(["a.js noDebugger", "a.js useConst", "a.js format"]);
    expect(found("format")).toEqual(["a.js format"]);
    expect(found("check --linter-enabled=false")).toEqual(["a.js format"]);
    expect(found("check --javascript-formatter-enabled=false --skip=style")).toEqual(["a.js noDebugger"]);
  });

  test("lint --write applies safe fixes and does not format; check --write formats after fixing", () => {
    const { run, read } = project();
    expect(run("lint --write").stdout).toContain("Left out 1 unsafe fix");
    expect(read("a.js")).toBe("debugger\nconst a=1\nrun(a)");
    expect(run("check --fix --unsafe --semicolons=as-needed a.js").status).toBe(0);
    expect(read("a.js")).toBe("const a = 1\nrun(a)\n");
  });

  test("a pending assist fails check, unless --enforce-assist=false, and lint never runs it", () => {
    const assist = markerPlugin().replaceAll("declareLintRule", "declareAssist").replace('severity: "warn",', "");
    const { run } = sandbox({
      "biome.json": only({}, { plugins: ["./acme.ts"] }),
      "acme.ts": assist,
      "a.js": "marker;\n",
    });
    expect(run("check a.js")).toMatchObject({ status: 1, stderr: expect.stringContaining("assist/acme/noMarker") });
    expect(["check a.js --enforce-assist=false", "lint a.js"].map((args) => run(args).status)).toEqual([0, 0]);
  });

  test("ci annotates on GitHub Actions", () => {
    const { stdout } = project().run("ci a.js", { env: { GITHUB_ACTIONS: "true" } });
    expect(stdout).toContain("::error title=lint/suspicious/noDebugger,file=a.js,line=1,");
  });
});

describe("standard input", () => {
  test.each([
    ["format", "run( 1 )", 0, "run(1);\n"],
    ["format", "run(", 1, "run("],
    ["check --write", "let a=1;debugger;run(a)", 0, "const a = 1;\ndebugger;\nrun(a);\n"],
    ["lint", "debugger", 1, "debugger"],
  ])("%s on %s", (args, input, status, stdout) => {
    const project = sandbox({ "biome.json": CONFIGURATION });
    expect(project.run(`${args} --stdin-file-path=src/a.ts`, { input })).toMatchObject({ status, stdout });
  });

  test.each([
    ["made-up.ts", "const a = 1;\nrun(a);\n"],
    ["dist/made-up.ts", "const a = 1;\nrun(a);\n"],
    ["dist/real.ts", "let a=1;run(a)"],
    ["src/legacy/real.ts", "let a=1;run(a)"],
    ["src/legacy/made-up.ts", "const a = 1;\nrun(a);\n"],
    ["tmp/made-up.ts", "let a=1;run(a)"],
  ])("includes apply to %s only if it exists, and ignore files always", (path, stdout) => {
    const tool = { includes: ["src/**", "!src/legacy"] };
    const vcs = { enabled: true, clientKind: "git", useIgnoreFile: true };
    const project = sandbox({
      "biome.json": { vcs, files: { includes: ["src/**", "!dist"] }, linter: tool, formatter: tool },
      ".gitignore": "tmp/",
      "dist/real.ts": "",
      "src/legacy/real.ts": "",
    });
    const result = project.run(`check --write --stdin-file-path=${path}`, { input: "let a=1;run(a)" });
    expect(result).toMatchObject({ status: 0, stdout });
    expect(result.stderr.includes("is excluded")).toBe(path === "dist/real.ts" || path.startsWith("tmp"));
  });
});

describe("Git", () => {
  test("--staged and --changed choose the files", () => {
    const project = sandbox({
      "biome.json": { ...DEBUGGER_ONLY, vcs: { defaultBranch: "main" } },
      "old.js": "debugger;",
      "gone.js": "",
    });
    for (const args of ["init -b main", "add .", "commit -m old", "checkout -b work", "rm gone.js"]) project.git(args);
    project.write({ "src/naïve one.js": "debugger;" });
    for (const args of ["add .", "commit -m new"]) project.git(args);
    project.write({ "staged.js": "debugger;", "untracked.js": "debugger;" });
    project.git("add staged.js");

    const found = (args: string, cwd = ".") => reported(project.run(`lint --reporter=json ${args}`, { cwd }));
    expect(found("--staged")).toEqual(["staged.js noDebugger"]);
    expect(found("--changed")).toEqual(["src/naïve one.js noDebugger"]);
    expect(found("--changed --since=HEAD~1", "src")).toEqual(["naïve one.js noDebugger"]);
    expect(project.run("lint --changed --since=HEAD --no-errors-on-unmatched").status).toBe(0);
    expect(project.run("lint --changed --since=nowhere")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("nowhere"),
    });
  });
});

describe("output", () => {
  const noisy = () => sandbox({ "biome.json": DEBUGGER_ONLY, "a.js": "debugger;\n".repeat(3000) });

  test("is never cut short by a slow reader", async () => {
    const child = noisy().start("lint --reporter=json");
    await once(child.stdout, "readable");
    await sleep(200);
    expect(JSON.parse(await text(child.stdout)).diagnostics).toHaveLength(3000);
  });

  test.skipIf(process.platform === "win32")("stays in order when both streams share a pipe", () => {
    const command = `"${process.execPath}" "${BIN}" lint --max-diagnostics=none 2>&1 | (sleep 1; cat)`;
    const output = execSync(command, { cwd: noisy().root, encoding: "utf8", maxBuffer: 2 ** 28 });
    expect(output.indexOf("Checked 2 files")).toBeGreaterThan(output.indexOf("a.js:3000:1"));
    expect(output.slice(-30)).toContain("Found 3000 errors.");
  });

  test("may be closed early", async () => {
    const child = noisy().start("lint --reporter=json");
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, "exit")])).toEqual(["", [1, null]]);
  });

  test("has colour only where it is wanted", () => {
    const { run } = sandbox({ "a.js": "debugger;" });
    const isColored = (args: string, env = {}) => run(args, { env }).output.includes("\u001b[");
    expect(isColored("lint")).toBe(false);
    expect(isColored("lint", { FORCE_COLOR: "1", NO_COLOR: "1" })).toBe(false);
    expect(isColored("lint --colors=force", { NO_COLOR: "1" })).toBe(true);
  });
});

test("--watch follows files, the configuration and plugins, and outlives a broken one", async () => {
  const project = sandbox({
    "biome.json": only({}, { plugins: ["./acme.ts"] }),
    "acme.ts": markerPlugin(),
    "a.js": "flag;\ndebugger;",
  });
  const child = project.start("lint --watch --reporter=concise");
  let output = "";
  child.stderr.on("data", (chunk) => {
    output += chunk;
  });
  async function after(files: Record<string, string | object>, expected: string) {
    output = "";
    project.write(files);
    await vi.waitFor(() => expect(output).toMatch(new RegExp(`${expected}.*Watching`, "s")), { timeout: 30_000 });
  }

  await after({}, "");
  await after({ "new/b.js": "marker;" }, "new/b.js:1:1: lint/acme/noMarker");
  await after({ "acme.ts": markerPlugin().replace('"marker"', '"flag"') }, "a.js:1:1: lint/acme/noMarker");
  await after({ "biome.json": "{" }, "A `}` is missing");
  await after({ "biome.json": DEBUGGER_ONLY }, "a.js:2:1: lint/suspicious/noDebugger");
});

test("killing check --write never leaves a damaged file", async () => {
  const lines = (line: (index: number) => string) => Array.from({ length: 150 }, (_, index) => line(index)).join("");
  const before = lines((index) => `let a${index}=1;run(a${index})\n`);
  const after = lines((index) => `const a${index} = 1;\nrun(a${index});\n`);
  const names = Array.from({ length: 60 }, (_, index) => `f${String(index).padStart(2, "0")}.js`);
  const project = sandbox({ "biome.json": CONFIGURATION });

  let interrupted = 0;
  for (const [round, delay] of [0, 3, 1, 7, 2, 5].entries()) {
    project.write(Object.fromEntries(names.map((name) => [name, before])));
    const child = project.start("check --write");
    const exit = once(child, "exit");
    const written = () => names.filter((name) => project.read(name) !== before).length;
    await vi.waitUntil(() => written() > round * 3, { interval: 1, timeout: 30_000 });
    await sleep(delay);
    child.kill("SIGKILL");
    await exit;
    expect(names.filter((name) => ![before, after].includes(project.read(name)))).toEqual([]);
    if (written() < names.length) interrupted++;
  }
  expect(interrupted).toBeGreaterThan(0);
  expect(readdirSync(project.root).filter((name) => name.endsWith(".js"))).toEqual(names);
});
