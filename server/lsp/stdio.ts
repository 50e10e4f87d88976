import { Writable } from "node:stream";
import { createConnection } from "vscode-languageserver/node";
import { serveEditor } from "./server.js";

/** Gives this process over to an editor. It ends when the editor says so or goes away. */
export function serveEditorOnStdio(configPath?: string): void {
  // Standard output carries the protocol, which anything that a plugin prints would corrupt.
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  const output = new Writable({ write: (chunk, _encoding, done) => void write(chunk, done) });

  const connection = createConnection(process.stdin, output);
  // A plugin may throw from a timer or a promise that nothing awaits.
  process.on("uncaughtException", (error) => process.stderr.write(`${error?.stack ?? error}\n`));
  serveEditor(connection, configPath);
}
