import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readText } from "../../workspace/files/read.js";
import { rewriteText } from "../../workspace/files/write.js";
import { BIN, DEBUGGER_ONLY, only, sandbox } from "./sandbox.js";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));
const CONST_ONLY = only({ style: { useConst: "error" } });

describe("which files are visited", () => {
  test.each([
    [
      ["**", "!dist"],
      ["a.js", "src/a.js", "src/gen/a.js"],
    ],
    [["src/**", "!**/gen"], ["src/a.js"]],
    [
      ["**", "!!src", "src/a.js"],
      ["a.js", "dist/a.js"],
    ],
    [["**", "!**/*.js", "dist/*.js"], ["dist/a.js"]],
    [["!dist"], []],
  ])("files.includes %j", async (includes, expected) => {
    const files = empty("a.js", "dist/a.js", "src/a.js", "src/gen/a.js", "node_modules/p/a.js", "notes.txt");
    expect(await sandbox({ ...files, "biome.json": { files: { includes } } }).sources()).toEqual(expected);
  });

  test("linter.includes only narrows", async () => {
    const configuration = { files: { includes: ["src/**"] }, linter: { includes: ["**", "!**/b.js"] } };
    const project = sandbox({
      "biome.json": configuration,
      "a.js": "debugger;",
      "src/a.js": "debugger;",
      "src/b.js": "debugger;",
    });
    expect(await project.lint()).toEqual(["src/a.js:1 noDebugger error"]);
  });

  test("ignore files count only when they are asked for", async () => {
    const project = sandbox({
      ...empty("a.js", "out/a.js", "a.gen.js", "src/b.gen.js", "src/local.js"),
      ".gitignore": "out/\r\n*.gen.js\r\n",
      "src/.gitignore": "!b.gen.js",
      ".git/info/exclude": "local.js",
      "biome.json": { vcs: { enabled: true, clientKind: "git" } },
    });
    expect(await project.sources()).toHaveLength(5);
    expect(await project.sources({ flags: { vcs: { useIgnoreFile: true } } })).toEqual(["a.js", "src/b.gen.js"]);
  });

  test("a linked directory is checked where only its link is included", async () => {
    const project = sandbox({ "biome.json": { files: { includes: ["src/**"] } }, "other/a.js": "", "src/b.js": "" });
    symlinkSync("../other", project.path("src/linked"));
    expect(await project.sources()).toEqual(["src/b.js", "src/linked/a.js"]);
  });

  test("links are followed once, and loops end", async () => {
    const project = sandbox(empty("src/a.js"));
    for (const [target, link] of [
      ["..", "src/up"],
      ["src", "alias"],
      ["y", "x"],
      ["x", "y"],
    ])
      symlinkSync(target, project.path(link));
    const { files, problems } = await (await project.open()).project.collectFiles(["."]);
    expect(files).toEqual([project.path("src/a.js")]);
    expect(problems.map(({ severity }) => severity)).toEqual(["warn", "warn"]);
  });

  test("spaces and brackets in a named path are just characters", () => {
    const { stderr } = sandbox({ "my app/[id]/(a) {b}.js": "debugger;" }).run(["lint", "my app/[id]"]);
    expect(stderr).toContain("my app/[id]/(a) {b}.js:1:1 lint/suspicious/noDebugger");
  });
});

describe("text as people have it", () => {
  const text = (keyword: string) => `#!/usr/bin/env node\r\n\trun("😀"); ${keyword} é = 1;\r\nrun(é);\r\n`;
  const ENCODINGS = {
    "UTF-8": (code: string) => Buffer.from(code),
    "UTF-8 with a mark": (code: string) => Buffer.from(`\ufeff${code}`),
    "UTF-16LE": (code: string) => Buffer.from(`\ufeff${code}`, "utf16le"),
    "UTF-16BE": (code: string) => Buffer.from(`\ufeff${code}`, "utf16le").swap16(),
  };

  test.each(Object.entries(ENCODINGS))("%s gets the right column, and is fixed in place", async (_name, encode) => {
    const project = sandbox({ "biome.json": CONST_ONLY, "a.js": encode(text("let")) });
    expect(await project.process({ lint: true })).toMatchObject([{ from: { line: 2, column: 12 } }]);
    await project.process({ lint: true, fix: "safe" });
    expect(readFileSync(project.path("a.js"))).toEqual(encode(text("const")));
  });

  test.each([
    [Buffer.from("let a = 1;\nrun(a, 'café');", "latin1"), "not valid UTF-8 at line 2"],
    [Buffer.from("let a = 1; run(a);", "utf16le"), "UTF-16 without a byte order mark"],
    [Buffer.from([0xff, 0xfe, 0x61]), "half a character"],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), "UTF-32"],
  ])("bytes that are not text are named and kept (%#)", async (bytes, cause) => {
    const project = sandbox({ "biome.json": CONST_ONLY, "a.js": bytes });
    const diagnostics = await project.process({ lint: true, fix: "unsafe" });
    expect(diagnostics).toMatchObject([{ file: "a.js", severity: "error", message: expect.stringContaining(cause) }]);
    expect(readFileSync(project.path("a.js"))).toEqual(bytes);
  });

  test("a file that cannot be read is an error, and a named pipe does not block", async () => {
    const project = sandbox();
    execFileSync("mkfifo", [project.path("pipe.js")]);
    const workspace = await project.open();
    for (const name of ["pipe.js", "gone.js"]) {
      const { diagnostics } = await workspace.examineFile(project.path(name), { lint: true });
      expect(diagnostics).toMatchObject([{ category: "fs/cantRead", severity: "error" }]);
    }
  });

  test("a file over files.maxSize is refused, and the run goes on", async () => {
    const project = sandbox({
      "biome.json": { files: { maxSize: 60 } },
      "a.js": "debugger;".repeat(7),
      "b.js": "debugger;",
    });
    expect(await project.lint()).toEqual(["a.js:undefined lint warn", "b.js:1 noDebugger error"]);
  });
});

describe("writing", () => {
  test("keeps the mode and the link, and leaves nothing behind", async () => {
    const project = sandbox({ "biome.json": CONST_ONLY, "real.txt": "let a = 1; run(a);" });
    chmodSync(project.path("real.txt"), 0o751);
    symlinkSync("real.txt", project.path("a.js"));
    await project.process({ lint: true, fix: "safe" });
    expect(project.read("real.txt")).toBe("const a = 1; run(a);");
    expect(statSync(project.path("real.txt")).mode & 0o777).toBe(0o751);
    expect(lstatSync(project.path("a.js")).isSymbolicLink()).toBe(true);
    expect(readdirSync(project.root).sort()).toEqual(["a.js", "biome.json", "real.txt"]);
  });

  test("keeps a file's hard links, also when the run fixes it under both names", async () => {
    const project = sandbox({ "biome.json": DEBUGGER_ONLY, "a.js": "debugger;\nrun();\n" });
    linkSync(project.path("a.js"), project.path("b.js"));
    const original = readText(project.path("b.js"));
    await project.process({ lint: true, fix: "unsafe" });
    rewriteText(project.path("b.js"), original, "run();\n");
    expect([project.read("a.js"), project.read("b.js")]).toEqual(["run();\n", "run();\n"]);
    expect(statSync(project.path("a.js")).nlink).toBe(2);
  });

  test("fixes a writable file in a read-only folder, and no read-only file", () => {
    const project = sandbox({ "open.js": "old", "locked.js": "old" });
    const rewrite = (name) => rewriteText(project.path(name), readText(project.path(name)), "fixed");
    chmodSync(project.path("open.js"), 0o666);
    chmodSync(project.path("locked.js"), 0o444);
    chmodSync(project.root, 0o555);
    // Permissions do not bind root.
    const isRoot = process.geteuid() === 0;
    try {
      if (isRoot) process.seteuid(65534);
      rewrite("open.js");
      expect(() => rewrite("locked.js")).toThrow("EACCES");
    } finally {
      if (isRoot) process.seteuid(0);
      chmodSync(project.root, 0o755);
    }
    expect([project.read("open.js"), project.read("locked.js")]).toEqual(["fixed", "old"]);
  });

  test.each([1, 2])("does not overwrite what changed meanwhile, in a file with %i names", (names) => {
    const project = sandbox({ "a.js": "old" });
    if (names === 2) linkSync(project.path("a.js"), project.path("b.js"));
    const original = readText(project.path("a.js"));
    project.write({ "a.js": "edited" });
    expect(() => rewriteText(project.path("a.js"), original, "fixed")).toThrow("changed on disk");
    expect(project.read("a.js")).toBe("edited");
  });
});

describe("limits", () => {
  const nested = (open: string, close: string, depth: number, inner = "") =>
    open.repeat(depth) + inner + close.repeat(depth);

  test("ten thousand imports do not exhaust the parser's memory", () => {
    const imports = Array.from({ length: 10_000 }, (_, index) => `import icon${index} from "./${index}.svg";\n`);
    const project = sandbox({ "biome.json": DEBUGGER_ONLY, "icons.js": `${imports.join("")}debugger;\n` });
    expect(project.run("lint").stderr).toContain("icons.js:10001:1 lint/suspicious/noDebugger");
  });

  test("absurd nesting is refused by name, 500 levels are not, and the run goes on", () => {
    const refused = {
      "bang.js": nested("!", "", 100_000, "a"),
      "brackets.js": nested("[", "]", 50_000),
      "deep.css": nested("a{", "}", 50_000),
      "deep.graphql": nested("{a", "}", 50_000),
      "deep.json": nested("[", "]", 50_000),
      "types.ts": `let a: ${nested("A<", ">", 20_000, "B")}`,
    };
    const project = sandbox({
      "biome.json": DEBUGGER_ONLY,
      ...refused,
      "within.js": nested("{", "}", 500, "debugger"),
    });
    const { status, stdout } = project.run("lint --reporter=json");
    expect(status).toBe(1);
    expect(
      JSON.parse(stdout).diagnostics.map(({ location, message }) => [location.path, /too deeply/.test(message)]),
    ).toEqual([...Object.keys(refused).map((name) => [name, true]), ["within.js", false]]);
  });

  test("nesting that would overflow the formatter's stack does not end the run", () => {
    const project = sandbox({ "deep.css": nested("a{", "}", 900), "less.css": nested("a{", "}", 160), "z.css": "a{}" });
    expect(project.run("format --write").stderr).toMatch(/deep.css.*nested too deeply to be formatted/s);
    expect(project.read("less.css")).toMatch(/^a \{\n\ta \{\n/);
    expect(project.read("z.css")).toBe("a {\n}\n");
  });

  test.runIf(process.platform === "linux")("it works within 4 GB of address space", () => {
    const project = sandbox({ "a.ts": "debugger" });
    const script = 'ulimit -v 4000000 && exec "$0" "$1" check --write --reporter=concise';
    const { status, stderr } = spawnSync("sh", ["-c", script, process.execPath, BIN], {
      cwd: project.root,
      encoding: "utf8",
    });
    expect([status, project.read("a.ts")]).toEqual([1, "debugger;\n"]);
    expect(stderr).toContain("a.ts:1:1: lint/suspicious/noDebugger");
  });

  test.runIf(process.platform === "linux")("it starts no more threads than the address space has room for", () => {
    const files = Array.from({ length: 64 }, (_, index) => [`${index}.js`, "debugger;\n".repeat(200)]);
    const script = 'ulimit -v 4000000 && exec "$0" "$1" lint --threads=32';
    const cwd = sandbox(Object.fromEntries(files)).root;
    const { stdout } = spawnSync("sh", ["-c", script, process.execPath, BIN], { cwd, encoding: "utf8" });
    expect(stdout).toContain("Found 12800 errors.");
  });
});

test.each([
  ["A.TS", "let a:string;debugger", "noDebugger"],
  ["A.CSS", "a{colr:red}", "noUnknownProperty"],
  ["A.JSONC", '{"a":1,"a":2,}', "noDuplicateObjectKeys"],
  ["A.GQL", "query{a}", "useGraphqlNamedOperations"],
  ["A.Vue", "<script>\ndebugger\n</script>", "noDebugger"],
])("%s is linted and formatted as if its extension were in lower case", async (name, text, rule) => {
  const lower = name.toLowerCase();
  const [upperCase, lowerCase] = [sandbox({ [name]: text }), sandbox({ [lower]: text })];
  expect((await upperCase.lint()).join()).toContain(rule);
  for (const project of [upperCase, lowerCase]) expect(project.run("format --write").stdout).toContain("Fixed 1 file");
  expect(upperCase.read(name)).toBe(lowerCase.read(lower));
});
