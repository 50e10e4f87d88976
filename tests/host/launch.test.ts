import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { root } from "../../scripts/staleness.js";
import { markerPlugin, only, sandbox } from "./sandbox.js";

/** A project with its own copy of the command line. `prelude` runs first, to pass Node off as something else. */
function installation() {
  const project = sandbox({
    "biome.json": only({ suspicious: { noDebugger: "error" } }, { plugins: ["./acme.ts"] }),
    "acme.ts": markerPlugin(),
    "a.ts": "debugger;\nmarker;\nPromise.resolve();",
  });
  const filter = (path) => !path.endsWith(".bytecode");
  for (const path of ["bin", "dist/cli", "package.json"])
    cpSync(join(root, path), project.path(`ecotone/${path}`), { recursive: true, filter });
  symlinkSync(join(root, "node_modules"), project.path("ecotone/node_modules"), "junction");
  const lint = (prelude = "", flags = []) => {
    project.write({ "prelude.cjs": prelude });
    const args = ["--require", "./prelude.cjs", "ecotone/bin/ecotone.js", "lint", "a.ts", ...flags];
    const { status, stderr } = spawnSync(process.execPath, args, {
      cwd: project.root,
      encoding: "utf8",
      timeout: 30_000,
    });
    return { status, stderr };
  };
  const bytecode = () => readdirSync(project.path("ecotone/dist/cli")).filter((name) => /^main.*bytecode$/.test(name));
  return { ...project, lint, bytecode };
}

const pretending = (owner, name, value) => `Object.defineProperty(${owner}, "${name}", { value: ${value} });`;
const WORKS = { status: 1, stderr: expect.stringMatching(/noDebugger.*noMarker/s) };
const TYPED = ["--only=noFloatingPromises", "--only=plugin"];

test.skipIf("enableCompileCache" in Module)("bytecode is not shared between versions of Node or of a chunk", () => {
  const { lint, bytecode, read, write } = installation();
  expect([lint(), lint(), lint(pretending("process", "version", '"v20.99.0"'))]).toEqual([WORKS, WORKS, WORKS]);
  expect(bytecode()).toHaveLength(2);

  const chunk = "ecotone/dist/cli/rules-js-recommended.cjs";
  write({ [chunk]: read(chunk).replace("statement was left in", "STATEMENT WAS LEFT IN") });
  expect(lint().stderr).toContain("STATEMENT WAS LEFT IN");
});

test.each([[["openSync"]], [["renameSync", "rmSync"]]])("it runs where %s is refused in the installation", (names) => {
  const { lint, bytecode } = installation();
  const refusals = names.map(
    (name) => `{ const fs = require("node:fs"), real = fs.${name};
      fs.${name} = (path, ...rest) => { if (/bytecode/.test(path)) throw new Error("EROFS"); return real(path, ...rest); }; }`,
  );
  expect(lint(refusals.join(""))).toEqual(WORKS);
  expect(bytecode()).toEqual([]);
});

test("a Node outside the range is told so in one line", () => {
  const { lint, write } = installation();
  write({ "biome.json": {} });
  const works = { status: 1, stderr: expect.stringContaining("noDebugger") };
  for (const version of ["18.20.0", "20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0.0"]) {
    const refusal = { status: 1, stderr: `Ecotone needs Node ${manifest.engines.node}, and this is ${version}.\n` };
    const outcome = lint(pretending("process.versions", "node", `"${version}"`));
    expect(outcome, version).toEqual(satisfies(version, manifest.engines.node) ? works : refusal);
  }
  expect(satisfies("22.11.0", manifest.engines.node)).toBe(false);
});

test("under Bun plugins run, and a typed rule fails clearly", () => {
  const { status, stderr } = installation().lint(pretending("process.versions", "bun", '"1"'), TYPED);
  expect(status).toBe(1);
  expect(stderr).toContain("does not run under Bun");
  expect(stderr).toContain("lint/acme/noMarker");
});

test("under Plug'n'Play a notice says that packages have no types, where types are asked for", () => {
  const { lint } = installation();
  const pnp = pretending("process.versions", "pnp", '"3"');
  expect(lint(pnp, ["--only=noFloatingPromises"]).stderr).toMatch(/Plug'n'Play.*noFloatingPromises/s);
  expect(lint(pnp, ["--only=noDebugger"]).stderr).not.toContain("Plug'n'Play");
});

test("no chunk requires an ES module that imports others, which Node 20 cannot do from a zip", () => {
  const chunks = readdirSync(join(root, "dist/cli")).filter((name) => name.endsWith(".cjs"));
  const code = chunks.map((name) => readFileSync(join(root, "dist/cli", name), "utf8")).join("");
  const required = new Set(Array.from(code.matchAll(/\brequire\("([a-z@][^":]*)"\)/g), ([, name]) => name));
  const script = `for (const name of process.argv.slice(1))
    try { require(name); } catch ({ code }) { if (code === "ERR_REQUIRE_ESM") console.log(name); }`;
  const args = ["--no-experimental-require-module", "-e", script, ...required];
  // Yarn unpacks oxfmt, for its native code.
  expect(spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" }).stdout).toBe("oxfmt\n");
});
