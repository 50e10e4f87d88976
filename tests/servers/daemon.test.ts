import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { daemonAddress } from "../../server/daemon/address.js";
import { DaemonClient } from "../../server/daemon/client.js";
import { METHODS } from "../../server/daemon/protocol.js";
import { BIN, markerPlugin, pluginThatRuns, sandbox } from "../host/sandbox.js";
import { FIXING_PLUGIN, PLUGIN_PROJECT, TYPED_PROJECT } from "./fixtures.js";

const PATIENT = { timeout: 20_000 };

/** A project with a daemon of its own, which is stopped when the test ends. */
function served(files = {}) {
  const home = sandbox();
  const box = sandbox(files);
  const env = { ECOTONE_DAEMON_DIR: home.root };
  vi.stubEnv("ECOTONE_DAEMON_DIR", home.root);
  const address = daemonAddress();
  vi.unstubAllEnvs();
  const run = (args, options = {}) => box.run(args, { ...options, env: { ...env, ...options.env } });
  onTestFinished(async () => {
    const client = await DaemonClient.connect(address, 1000);
    await client?.stop().catch(() => undefined);
    client?.close();
  });
  return {
    ...box,
    address,
    run,
    pid: () => Number(/process (\d+)/.exec(run("status").stdout)?.[1]),
    async runBeside(args) {
      const child = spawn(process.execPath, [BIN, ...args.split(" ")], { cwd: box.root, env });
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, "exit"),
      ]);
      return { status, stdout, stderr };
    },
    /** Returns the output, once it has proved to be that of a plain run. */
    agree(args, options) {
      const remote = timeless(run(`${args} --use-server`, options));
      expect(remote).toEqual(timeless(run(args, options)));
      return remote.stdout + remote.stderr;
    },
  };
}

function timeless({ status, stdout, stderr }) {
  return { status, stdout: stdout.replace(/ in [\d.]+ ?m?s/, ""), stderr };
}

const STUCK_PROJECT = {
  ...PLUGIN_PROJECT,
  "lint/index.ts": markerPlugin(
    `run({ node }) {
      if (node.name === "wait") {
        require("node:fs").writeFileSync("waiting", "");
        while (!require("node:fs").existsSync("go") && require("node:fs").existsSync("waiting")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      }
      if (node.name === "crash") process.kill(process.pid, "SIGKILL");
    },`,
  ),
  "wait.js": "wait;",
  "crash.js": "crash;",
  "fine/a.js": "debugger;",
};

test("prints what a plain run prints, whatever has changed meanwhile", () => {
  const { agree, write, run, read } = served({
    ...PLUGIN_PROJECT,
    "src/a.js": "marker( );\n",
    "src/b.js": "debugger;",
  });
  expect(agree("lint src")).toContain("A marker.");
  expect(agree("check src --max-diagnostics=none", { env: { FORCE_COLOR: "1" } })).toContain("\u001b[");
  expect(agree("format --stdin-file-path=x.js", { input: "é( 1 )" })).toBe("é(1);\n");
  write({ "src/b.js": "marker; ;", "lint/index.ts": FIXING_PLUGIN.replace("A marker.", "B marker.") });
  expect(agree("lint src --reporter=github")).toContain("B marker.");
  write({ "biome.json": "{ nonsense" });
  expect(agree("lint src")).toContain("biome.json");
  write(PLUGIN_PROJECT);
  expect(run("lint src --write --use-server").status).toBe(0);
  expect(read("src/a.js")).toBe("plain( );\n");
});

test("results that rest on types are dropped when those change", () => {
  const { run, write } = served(TYPED_PROJECT);
  const types = () =>
    ["lint", "check"].map((name) => /is (\w+)\./.exec(run(`${name} src/main.ts --use-server`).stderr)?.[1]);
  expect(types()).toEqual(["string", "string"]);
  write({ "src/value.ts": "export declare const value: number;\n" });
  expect(types()).toEqual(["number", "number"]);
});

test("eight clients at once start one daemon and get the same answer", async () => {
  const { runBeside, run } = served({ ...PLUGIN_PROJECT, "a.js": "marker;\ndebugger;\n" });
  const results = await Promise.all(Array.from({ length: 8 }, () => runBeside("lint a.js --use-server")));
  expect(results.map(timeless)).toEqual(Array(8).fill(timeless(run("lint a.js"))));
  expect(run("stop").stdout).toBe("The daemon has stopped.\n");
  expect(run("status")).toMatchObject({ status: 1, stdout: "The daemon is not running.\n" });
});

test("answers out of order, and gives up on a run without a sign of life", async () => {
  const { run, address, root, path } = served(STUCK_PROJECT);
  run("start");
  const isTerminal = { stdout: false, stderr: false };
  const lint = (client, cwd, file) =>
    client.run({ cwd, command: "lint", flags: { paths: [file] }, args: [], env: {}, isTerminal }, () => undefined);
  const client = await DaemonClient.connect(address);
  const stuck = lint(client, root, "wait.js").catch((error) => error.message);
  await expect.poll(() => existsSync(path("waiting")), PATIENT).toBe(true);
  expect(await lint(client, path("fine"), "a.js")).toBe(1);
  expect((await client.status()).runs).toBe(1);

  const hasty = await DaemonClient.connect(address, 200);
  await expect(lint(hasty, root, "fine")).rejects.toThrow("no sign of life for 0.2 seconds");
  client.close();
  await stuck;
  expect(run("lint fine --use-server").stderr).toContain("noDebugger");
});

test("a death in mid-request is a clear error, and the next run starts afresh", async () => {
  const { run, runBeside, pid, path, write, address } = served(STUCK_PROJECT);
  expect(run("lint crash.js --use-server")).toMatchObject({ status: 1, stderr: expect.stringContaining("SIGKILL") });
  const running = runBeside("lint wait.js --use-server");
  await expect.poll(() => existsSync(path("waiting")), PATIENT).toBe(true);
  process.kill(pid(), "SIGKILL");
  expect(await running).toMatchObject({ status: 1, stderr: expect.stringContaining("ended before it answered") });
  write({ go: "" });
  expect(statSync(address.socket).isSocket()).toBe(true);
  expect(run("lint fine --use-server").stderr).toContain("noDebugger");
});

test("a rule that exits, rejects or loops fails alone, and what a rule reads is not kept stale", () => {
  const rule = `({ node: { name } }) => {
    if (name === "quit") process.exit(0);
    if (name === "reject") Promise.reject(new Error("late"));
    while (name === "loop");
    return name === (word ??= require("node:fs").readFileSync("word.txt", "utf8"));
  }`;
  const { run, write } = served({
    "biome.json": { plugins: ["./lint.ts"], linter: { ruleTimeout: 0.3 } },
    "lint.ts": pluginThatRuns(rule, "let word;"),
    "word.txt": "one",
    ...Object.fromEntries(["quit", "reject", "loop", "two"].map((name) => [`${name}.js`, `${name}();`])),
  });
  const lint = (name) => run(`lint ${name}.js --use-server`);
  expect(["quit", "reject", "loop"].map(lint)).toMatchObject(
    ["process.exit(0)", "Error: late", "was stopped"].map((text) => ({
      status: 1,
      stderr: expect.stringContaining(text),
    })),
  );
  expect(lint("two")).toMatchObject({ status: 0, stderr: "" });
  write({ "word.txt": "two" });
  expect(lint("two").stderr).toContain("noMarker");
});

test("replaces a daemon of another version", async () => {
  const { address, runBeside } = served({ ...PLUGIN_PROJECT, "a.js": "marker;" });
  const old = createServer((socket) => {
    const connection = createMessageConnection(socket, socket);
    connection.onRequest(METHODS.status, () => ({ version: "0.0.1", build: "old" }));
    connection.onRequest(METHODS.stop, () => void old.close());
    connection.listen();
  });
  await once(old.listen(address.socket), "listening");
  expect((await runBeside("lint a.js --use-server")).stderr).toContain("A marker.");
  expect(old.listening).toBe(false);
});

test("exits when idle, and refuses a directory that others can enter", async () => {
  const { run, address } = served();
  expect(run("start --idle-timeout=2").stdout).toContain("has started");
  await expect.poll(() => existsSync(address.socket), PATIENT).toBe(false);
  chmodSync(address.directory, 0o755);
  expect(run("start")).toMatchObject({ status: 1, stderr: expect.stringContaining("only you can enter") });
});
