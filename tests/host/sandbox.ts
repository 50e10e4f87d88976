import { execFileSync, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { ConfigurationError } from "../../workspace/problem.js";
import { locateProblem } from "../../workspace/result.js";
import type { Task } from "../../workspace/task.js";
import { Workspace, type WorkspaceOptions } from "../../workspace/workspace.js";

export const BIN = fileURLToPath(new URL("../../bin/ecotone.js", import.meta.url));

/** Texts and bytes are written as they are, and anything else as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

/** Whatever the machine that runs the tests has set must not reach the command line. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(GITHUB_|CI_|BIOME_|GIT_|NO_COLOR|FORCE_COLOR)/.test(name)),
);

/** A configuration in which only `rules`, by group, are on. */
export function only(rules: object, rest: object = {}) {
  return { linter: { rules: { preset: "none", ...rules } }, ...rest };
}

export const DEBUGGER_ONLY = only({ suspicious: { noDebugger: "error" } });

/** A project in a temporary directory, which is removed when the test ends. */
export function sandbox(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ecotone-host-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const open = (options: Partial<WorkspaceOptions> = {}) => Workspace.open({ cwd: root, ...options });

  function write(more: Files) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      const isRaw = typeof content === "string" || content instanceof Uint8Array;
      writeFileSync(path(name), isRaw ? content : JSON.stringify(content, undefined, 2));
    }
  }

  async function diagnose(task: Task, options?: Partial<WorkspaceOptions>) {
    const workspace = await open(options);
    const results = [];
    const { files } = await workspace.project.collectFiles([root]);
    for await (const result of workspace.processFiles(files, task)) results.push(result);
    return results.flatMap((result) =>
      result.diagnostics.map((each) => ({ ...each, file: relative(root, result.path) })),
    );
  }

  write(files);
  return {
    root,
    path,
    write,
    open,
    read: (name: string) => readFileSync(path(name), "utf8"),
    /** Every diagnostic of the task, in this process. */
    process: diagnose,
    /** Each lint finding as `file:line rule severity`. */
    async lint(options?: Partial<WorkspaceOptions>) {
      const diagnostics = await diagnose({ lint: true }, options);
      return diagnostics.map((d) => `${d.file}:${d.from?.line} ${d.category.split("/").at(-1)} ${d.severity}`);
    },
    /** The source files that a run would visit. */
    async sources(options?: Partial<WorkspaceOptions>) {
      const { files } = await (await open(options)).project.collectFiles([root]);
      return files.map((file) => relative(root, file)).filter((file) => !/\.jsonc?$/.test(file));
    },
    /** What is wrong with the configuration, as `file:line:column message help`. */
    async mistakes(options?: Partial<WorkspaceOptions>) {
      const error = await diagnose({ lint: true }, options).catch((thrown) => thrown);
      if (!(error instanceof ConfigurationError)) throw new Error(`Expected a ConfigurationError, not ${error}`);
      return error.problems.map((problem) => {
        const { from, message, help } = locateProblem(problem);
        const place = [problem.path && relative(root, problem.path), from?.line, from?.column]
          .filter(Boolean)
          .join(":");
        return [place, message, help].filter(Boolean).join(" ").replaceAll(`${root}/`, "");
      });
    },
    /** Runs the built command line. */
    run(args: string | string[], { input = "", env = {}, cwd = "." } = {}) {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [BIN, ...(Array.isArray(args) ? args : args.split(" "))],
        {
          cwd: path(cwd),
          input,
          env: { ...ENVIRONMENT, ...env },
          encoding: "utf8",
          maxBuffer: 2 ** 28,
          timeout: 50_000,
        },
      );
      return { status, stdout, stderr, output: stdout + stderr };
    },
    start(args: string) {
      const child = spawn(process.execPath, [BIN, ...args.split(" ")], { cwd: root, env: ENVIRONMENT });
      onTestFinished(() => void child.kill("SIGKILL"));
      return child;
    },
    git(args: string) {
      const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
      execFileSync("git", [...identity, ...args.split(" ")], { cwd: root, env: ENVIRONMENT, stdio: "pipe" });
    },
  };
}

/** `markerPlugin` with another `run`, below the statements in `above`. */
export function pluginThatRuns(run: string, above = "") {
  return `${above}\n${markerPlugin(`run: ${run},`).replace(/ {2}run: \(\{ node, options \}\) => node\.name ===.*\n/, "")}`;
}

/** A plugin named `acme`, whose rule `noMarker` reports each use of the name `marker`. */
export function markerPlugin(members = "") {
  return `import { declareLintRule, definePlugin, defineOptions } from "ecotone";
import { ast } from "ecotone/js";
const schema = { type: "object", additionalProperties: false, properties: { name: { type: "string", default: "marker" } } };
const noMarker = declareLintRule({
  name: "noMarker", version: "1.0.0", recommended: true, severity: "warn", options: defineOptions(schema), query: ast("Identifier"),
  run: ({ node, options }) => node.name === options.name,
  diagnostic: ({ node }) => ({ at: node, message: "A marker.", why: "It is one.", help: "Remove it." }),
  ${members}
});
export default definePlugin({ name: "acme", rules: [noMarker] });
`;
}
