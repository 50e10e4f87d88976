import { chmodSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BIN, DEBUGGER_ONLY, type Files, sandbox } from "./sandbox.js";

const pathsIn = (json: string): string[] => JSON.parse(json).diagnostics.map(({ location }) => location.path);

/** The repository `app`, with the submodule `app/kit`, and a linked worktree `side`. */
function repositories(files: Files) {
  const project = sandbox({ "kit/src/old.js": "debugger;", "app/web/old.js": "debugger;", ...files });
  for (const name of ["kit", "app"]) {
    for (const args of ["init -b main", "add .", "commit -m old"]) project.git(`-C ${name} ${args}`);
  }
  project.git("-C app worktree add ../side");
  project.git("-C app -c protocol.file.allow=always submodule add ../kit");
  project.git("-C app commit -m kit");

  /** What `--staged` reports from `directory` in the pre-commit hook of a commit. */
  function inHook(repository: string, directory: string, commit = "commit -m new"): string[] {
    const lint = `"${process.execPath}" "${BIN}" lint --staged --reporter=json > "${project.path("report.json")}"`;
    project.write({ "hooks/pre-commit": `#!/bin/sh\ncd ${directory} && ${lint}\nexit 0\n` });
    chmodSync(project.path("hooks/pre-commit"), 0o755);
    project.git(`-C ${repository} -c core.hooksPath=${project.path("hooks")} ${commit}`);
    return pathsIn(project.read("report.json"));
  }
  return { ...project, inHook };
}

test.each([
  ["the superproject", "app/biome.json"],
  ["the submodule", "kit/biome.json"],
  ["a directory of the submodule", "kit/src/biome.json"],
])("--staged and --changed in a submodule, with the configuration in %s", (_, configuration) => {
  const project = repositories({ [configuration]: DEBUGGER_ONLY });
  const found = (args: string) => pathsIn(project.run(`lint --reporter=json ${args}`, { cwd: "app/kit/src" }).stdout);
  project.write({ "app/kit/src/new.js": "debugger;" });
  project.git("-C app/kit add .");
  expect(found("--staged")).toEqual(["new.js"]);
  project.git("-C app/kit commit -m new");
  expect(found("--changed --since=HEAD~1")).toEqual(["new.js"]);
});

describe.skipIf(process.platform === "win32")("in a pre-commit hook", () => {
  describe.each([
    ["a repository", "app", "web"],
    ["a linked worktree", "side", "web"],
    ["a submodule", "app/kit", "src"],
  ])("of %s", (_, repository, directory) => {
    test.each([
      ["commit -m new", ["new.js"]],
      ["commit -a -m new", ["new.js", "old.js"]],
      [`commit -m new ${directory}/old.js`, ["old.js"]],
    ])("%s", (commit, expected) => {
      const project = repositories({ "app/web/biome.json": DEBUGGER_ONLY, "kit/src/biome.json": DEBUGGER_ONLY });
      const folder = `${repository}/${directory}`;
      project.write({ [`${folder}/new.js`]: "debugger;", [`${folder}/old.js`]: "debugger; // Edited." });
      project.git(`-C ${folder} add new.js`);
      expect(project.inHook(repository, directory, commit)).toEqual(expected);
    });
  });

  test.each(["commit --allow-empty -m new", "commit -a --allow-empty -m new"])(
    "of a superproject that enters its submodule, on %s",
    (commit) => {
      const project = repositories({ "app/biome.json": DEBUGGER_ONLY });
      project.write({ "app/kit/src/new.js": "debugger;" });
      project.git("-C app/kit add .");
      expect(project.inHook("app", "kit", commit)).toEqual(["src/new.js"]);
    },
  );
});

test.each([true, false])("a repository that only variables name; inside another: %s", (isInsideAnother) => {
  const project = sandbox({ "home/web/biome.json": DEBUGGER_ONLY, "home/web/new.js": "debugger;" });
  if (isInsideAnother) project.git("init");
  project.git("init --bare store");
  project.git("--git-dir=store --work-tree=home add .");
  const env = { GIT_DIR: project.path("store"), GIT_WORK_TREE: project.path("home") };
  expect(pathsIn(project.run("lint --staged --reporter=json", { env, cwd: "home/web" }).stdout)).toEqual(["new.js"]);
});

test("outside a repository, --staged says so", () => {
  expect(sandbox().run("lint --staged", { env: { LC_ALL: "C" } })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("not a git repository"),
  });
});
