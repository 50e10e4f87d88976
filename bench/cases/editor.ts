import { spawn } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createProtocolConnection, PublishDiagnosticsNotification } from "vscode-languageserver/node";
import { ROOT, temporaryProject } from "../projects.js";

const LINES = 2000;
const EDITS = 5000;
const SAMPLES = 5;
/** It is typed and then deleted. Every prefix parses, since a text that does not is answered sooner. */
const TYPED = "somethingBeingTyped";

/** Loaded into the server, to tell its memory after a full collection. */
const PROBE = `process.on("message", () => { gc(); process.send(process.memoryUsage()); });`;

/** Times each keystroke from `didChange` to its diagnostics, through the built server with the recommended rules. */
export async function benchEditor(): Promise<void> {
  const { text, line } = sampleFile();
  const root = temporaryProject({ "probe.cjs": PROBE, "sample.ts": text });
  const args = ["--expose-gc", "--require", join(root, "probe.cjs"), join(ROOT, "bin", "ecotone.js"), "lsp-proxy"];
  const server = spawn(process.execPath, args, { stdio: ["pipe", "pipe", "inherit", "ipc"] });
  if (!server.stdout || !server.stdin) throw new Error("The server has no pipes.");
  const connection = createProtocolConnection(server.stdout, server.stdin);
  let onAnswer = (_count: number): void => undefined;
  connection.onNotification(PublishDiagnosticsNotification.type, ({ diagnostics }) => onAnswer(diagnostics.length));
  connection.listen();
  const answerTo = (method: string, parameters: object): Promise<number> =>
    new Promise((resolve) => {
      onAnswer = resolve;
      void connection.sendNotification(`textDocument/${method}`, parameters);
    });
  const memory = (): Promise<NodeJS.MemoryUsage> => new Promise((resolve) => server.once("message", resolve).send("?"));

  const uri = pathToFileURL(join(root, "sample.ts")).href;
  await connection.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  const findings = await answerTo("didOpen", { textDocument: { uri, languageId: "typescript", version: 0, text } });

  const times: number[] = [];
  const samples: NodeJS.MemoryUsage[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const started = performance.now();
    await answerTo("didChange", { textDocument: { uri, version: edit + 1 }, contentChanges: [keystroke(edit, line)] });
    times.push(performance.now() - started);
    if ((edit + 1) % (EDITS / SAMPLES) === 0) samples.push(await memory());
  }
  connection.dispose();
  server.kill();

  times.sort((left, right) => left - right);
  const percentile = (share: number): string => `${times[Math.floor(share * times.length)]?.toFixed(1)} ms`;
  const megabytes = (key: "heapUsed" | "rss"): string =>
    samples.map((each) => (each[key] / 2 ** 20).toFixed(1)).join(", ");
  console.log(`\nA keystroke in ${text.split("\n").length} lines (${text.length} characters, ${findings} findings)`);
  console.log(`  median ${percentile(0.5)}, p95 ${percentile(0.95)}, p99 ${percentile(0.99)}, over ${EDITS} edits`);
  console.log(`  MB after every ${EDITS / SAMPLES} edits: heap ${megabytes("heapUsed")}; resident ${megabytes("rss")}`);
}

function keystroke(edit: number, line: number): object {
  const step = edit % (2 * TYPED.length);
  const isTyping = step < TYPED.length;
  const character = isTyping ? step : 2 * TYPED.length - step - 1;
  const range = { start: { line, character }, end: { line, character: isTyping ? character : character + 1 } };
  return { range, text: isTyping ? TYPED[step] : "" };
}

/** This repository's own code, each module in a namespace, with an empty line in the middle to type on. */
function sampleFile(): { text: string; line: number } {
  const directory = join(ROOT, "workspace");
  const names = readdirSync(directory, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"));
  const lines: string[] = [];
  let line = 0;
  for (const [index, name] of names.sort().entries()) {
    if (lines.length >= LINES) break;
    if (line === 0 && lines.length >= LINES / 2) line = lines.push("") - 1;
    const code = readFileSync(join(directory, name), "utf8").replace(/^(?:import|export (?:type )?\{)[^;]*;\n/gm, "");
    lines.push(`export namespace Module${index} {`, ...code.trim().split("\n"), "}");
  }
  return { text: lines.join("\n"), line };
}
