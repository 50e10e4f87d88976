import { pathToFileURL } from "node:url";
import { expect, onTestFinished } from "vitest";
import { createProtocolConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { type Files, sandbox } from "../host/sandbox.js";

/** The built server in a project of its own, driven through the client side of VS Code's protocol library. */
export async function editor(files: Files, folders = ["."]) {
  const box = sandbox(files);
  const child = box.start("lsp-proxy --stdio");
  child.stderr.resume();
  const connection = createProtocolConnection(child.stdout, child.stdin);
  onTestFinished(() => connection.dispose());
  const uriOf = (name) => (name.startsWith("untitled:") ? name : pathToFileURL(box.path(name)).href);
  const published = new Map();
  const documents = new Map();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(uri, diagnostics);
  });
  connection.listen();
  const workspaceFolders = folders.map((name) => ({ name, uri: uriOf(name) }));
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {}, workspaceFolders });
  await connection.sendNotification("initialized", {});

  const request = (method, name, parameters = {}, ...token) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...parameters }, ...token);

  return {
    ...box,
    child,
    connection,
    uriOf,
    request,
    diagnostics: (name) => published.get(uriOf(name)),
    /** Waits until the file's diagnostics, as `line code`, are these. */
    shows: (name, expected) =>
      expect
        .poll(
          () => published.get(uriOf(name))?.map(({ range, code }) => `${range.start.line} ${code.split("/").at(-1)}`),
          {
            timeout: 20_000,
            interval: 10,
          },
        )
        .toEqual(expected),
    open(name, text, languageId = "javascript") {
      const textDocument = { uri: uriOf(name), languageId, version: 1, text };
      documents.set(name, TextDocument.create(textDocument.uri, languageId, 1, text));
      return connection.sendNotification("textDocument/didOpen", { textDocument });
    },
    change(name, change) {
      const document = documents.get(name);
      const { uri, version } = TextDocument.update(document, [change], document.version + 1);
      return connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [change],
      });
    },
    /** The file's text with `edits` applied. */
    edited: (name, edits) => TextDocument.applyEdits(documents.get(name), edits),
    /** What each code action would make of the file, by title. */
    async actions(name, range, only) {
      const actions = await request("codeAction", name, { range, context: { diagnostics: [], only } });
      const resultOf = ({ edit }) => TextDocument.applyEdits(documents.get(name), edit.changes[uriOf(name)]);
      return Object.fromEntries(actions.map((action) => [`${action.kind}: ${action.title}`, resultOf(action)]));
    },
  };
}

export function at(line, character, endCharacter = character) {
  return { start: { line, character }, end: { line, character: endCharacter } };
}
