import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { root as packageRoot } from "../../scripts/staleness.js";
import { project } from "./fixture.js";

/** An empty project with the tarball unpacked in it. It can reach the declared dependencies, and nothing else. */
function projectWithPackage() {
  // Packed from a copy without scripts, since `prepare` would rebuild the `dist/` that other tests are reading.
  const staging = project({ "package.json": JSON.stringify({ ...manifest, scripts: {} }) });
  for (const path of manifest.files) cpSync(join(packageRoot, path), staging.path(path), { recursive: true });
  const tarball = execSync("npm pack --silent", { cwd: staging.root, encoding: "utf8" }).trim();

  const user = project();
  const installed = user.path("node_modules/ecotone");
  mkdirSync(installed, { recursive: true });
  execFileSync("tar", ["-xzf", staging.path(tarball), "--strip-components=1", "-C", installed]);
  for (const name of Object.keys(manifest.dependencies)) {
    user.link(`node_modules/ecotone/node_modules/${name}`, realpathSync(join(packageRoot, "node_modules", name)));
  }
  return { ...user, run: (line: string) => user.node(join(installed, manifest.bin.ecotone), line.split(" ")) };
}

test("the packed package takes a rule from its scaffold to a fixed file", { timeout: 180_000 }, () => {
  const user = projectWithPackage();
  const succeeds = (line: string, text: string) =>
    expect(user.run(line)).toEqual({ status: 0, output: expect.stringContaining(text) });

  succeeds("new useFoo --options --fix=safe", "Created lint/rules/useFoo.ts");
  succeeds("gen --check", "up to date");
  succeeds("test", "all passed");
  expect(user.typeCheck()).toEqual({ status: 0, output: "" });

  user.write({ "lint/tests/specs/useFoo/invalid.js": "oldName(1);\n" });
  expect(user.run("test")).toEqual({ status: 1, output: expect.stringContaining("+oldName(1);") });
  succeeds("snapshots accept", "Accepted 1 snapshot.");
  succeeds("test", "all passed");

  const rules = { local: { useFoo: { level: "error", options: { names: ["legacy"] } } } };
  const configuration = { ...JSON.parse(user.read("biome.json")), linter: { rules } };
  user.write({ "biome.json": JSON.stringify(configuration), "src/app.js": "legacy();\noldName();\n" });
  succeeds("lint --write", "Fixed 1 file");
  expect(user.read("src/app.js")).toBe("newName();\noldName();\n");
  succeeds("explain noDebugger", "## Examples");
});
