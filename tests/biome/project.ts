import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Files, sandbox } from "../host/sandbox.js";

/** 2.4 is its first release, whose JSON leaves quotes unescaped. */
export const RELEASES = ["2.2", "2.3", "2.4", "2.5", "2.6"];

export const NO_ALERT =
  '`alert($_)` as $call where {\n\tregister_diagnostic(span=$call, message=`Use a "toast".`)\n}\n';
export const WITH_PLUGIN = { "biome.json": '{ "plugins": ["./no-alert.grit"] }\n', "no-alert.grit": NO_ALERT };

function packageOf(release: string) {
  const path = release === "2.6" ? "../../node_modules/@biomejs/biome" : `earlier/node_modules/biome-${release}`;
  return realpathSync(fileURLToPath(new URL(path, import.meta.url)));
}

export function install(root: string, release = "2.6") {
  rmSync(join(root, "node_modules/@biomejs"), { recursive: true, force: true });
  mkdirSync(join(root, "node_modules/@biomejs"), { recursive: true });
  symlinkSync(packageOf(release), join(root, "node_modules/@biomejs/biome"), "junction");
}

/** A project that has a release of Biome installed. */
export function project(files: Files, release = "2.6") {
  const box = sandbox(files);
  install(box.root, release);
  return {
    ...box,
    /** The exit code, then each diagnostic as `file:line:column category`. */
    report(args: string, options = {}) {
      const { status, stdout } = box.run(`${args} --reporter=json`, options);
      const found = JSON.parse(stdout).diagnostics.map(({ category, location: { path, start } }) =>
        [[path, start?.line || [], start?.column || []].flat().join(":"), category.split("/").at(-1)].join(" ").trim(),
      );
      return [status, ...found];
    },
  };
}

/** A project whose Biome is a script that first runs `before`, and then notes its arguments and starts the real one. */
export function projectWithSpy(files: Files, before = "") {
  const box = project(files);
  const log = box.path("node_modules/calls");
  const spy = "node_modules/@biomejs/biome";
  rmSync(box.path(spy));
  box.write({
    [`${spy}/package.json`]: { name: "@biomejs/biome", version: "2.6.0" },
    [`${spy}/bin/biome`]: `${before}
require("node:fs").appendFileSync(${JSON.stringify(log)}, process.argv[2] + "\\n");
require(${JSON.stringify(join(packageOf("2.6"), "bin/biome"))});`,
  });
  cpSync(join(packageOf("2.6"), "configuration_schema.json"), box.path(`${spy}/configuration_schema.json`));
  return {
    ...box,
    /** The commands that Biome was started with since the last look. */
    takeCalls() {
      const calls = existsSync(log) ? readFileSync(log, "utf8").trim().split("\n").sort() : [];
      rmSync(log, { force: true });
      return calls;
    },
  };
}
