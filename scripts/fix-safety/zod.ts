import { execFileSync, execSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const ZOD = "zod@4.6.7";

/** The tools, and what the tests import. */
const DEV_DEPENDENCIES = {
  "@seriousme/openapi-schema-validator": "2",
  "@standard-schema/spec": "1",
  "@types/benchmark": "2",
  "@types/node": "20",
  "@web-std/file": "3",
  esbuild: "0.25",
  recheck: "4",
  typescript: "5.9",
  vitest: "4",
};

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2020",
    lib: ["es2022", "dom"],
    module: "nodenext",
    exactOptionalPropertyTypes: true,
    noImplicitReturns: true,
    noUnusedLocals: true,
    skipLibCheck: true,
  },
  include: ["src"],
};

/** Makes a project of the sources and tests in zod's package, in which the name `zod` leads to those sources. */
export function unpackZod(project: string): void {
  execSync(`npm pack ${ZOD} --loglevel=error`, { cwd: project, stdio: ["ignore", "ignore", "inherit"] });
  const [archive = ""] = readdirSync(project);
  execFileSync("tar", ["-xzf", archive, "--strip-components=1", "package/src", "package/package.json"], {
    cwd: project,
  });
  rmSync(join(project, archive));

  const write = (name: string, value: object): void => writeFileSync(join(project, name), JSON.stringify(value));
  const published = JSON.parse(readFileSync(join(project, "package.json"), "utf8")) as { zshy: { exports: object } };
  write("package.json", {
    name: "zod",
    type: "module",
    exports: published.zshy.exports,
    devDependencies: DEV_DEPENDENCIES,
  });
  write("tsconfig.json", TSCONFIG);
  execSync("npm install --ignore-scripts --no-audit --no-fund --loglevel=error", { cwd: project, stdio: "ignore" });
}
