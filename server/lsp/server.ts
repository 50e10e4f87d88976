import {
  type CancellationToken,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  LSPErrorCodes,
  type Range,
  ResponseError,
  TextDocumentSyncKind,
  type TextEdit,
} from "vscode-languageserver/node";
import { isInternalError } from "../../analyzer/category.js";
import manifest from "../../package.json" with { type: "json" };
import { formatContent } from "../../workspace/index.js";
import { ACTION_KINDS, codeActionsFor } from "./code-actions.js";
import { offsetsOf, toTextEdits } from "./convert.js";
import { type Checked, Session } from "./session.js";

const WATCHED_FILES = "**/{*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,json,jsonc,css,vue,svelte,astro,grit},.editorconfig}";

/** Answers the Language Server Protocol on `connection`. */
export function serveEditor(connection: Connection, configPath?: string): void {
  const session = new Session(connection, configPath);
  let client: InitializeParams["capabilities"] = {};

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    client = capabilities;
    session.changeFolders(workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []), []);
    return {
      serverInfo: { name: "ecotone", version: manifest.version },
      capabilities: {
        positionEncoding: "utf-16",
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: ACTION_KINDS },
        documentFormattingProvider: true,
        documentRangeFormattingProvider: true,
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onInitialized(() => {
    connection.onNotification("workspace/didChangeWorkspaceFolders", ({ event }) => {
      const urisOf = (folders: readonly { uri: string }[]): string[] => folders.map(({ uri }) => uri);
      session.changeFolders(urisOf(event.added), urisOf(event.removed));
    });
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: WATCHED_FILES }] })
      .catch((error) => connection.console.warn(`The editor does not watch files for Ecotone: ${error}`));
  });

  connection.onDidOpenTextDocument(({ textDocument }) => session.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
    session.change(textDocument, contentChanges),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => session.close(textDocument.uri));
  connection.onDidSaveTextDocument(() => session.noteDiskChange());
  connection.onDidChangeWatchedFiles(() => session.noteDiskChange());
  connection.onShutdown(() => session.stop());

  /** The edits of an answer fit only the text that it was made for. */
  async function answer<Item>(
    uri: string,
    token: CancellationToken,
    work: (checked: Checked) => Promise<Item[]>,
  ): Promise<Item[] | ResponseError> {
    const version = session.versionOf(uri);
    // A cancellation that is already on its way should not wait for the work.
    await new Promise((resolve) => setTimeout(resolve));
    const isWanted = (): boolean => !token.isCancellationRequested && session.versionOf(uri) === version;
    const items = isWanted() ? await session.withContent(uri, async (each) => (isWanted() ? work(each) : [])) : [];
    if (token.isCancellationRequested) return new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
    return isWanted() ? (items ?? []) : new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
  }

  connection.onCodeAction(({ textDocument, range, context }, token) =>
    answer(textDocument.uri, token, (checked) => codeActionsFor(checked, range, context)),
  );
  connection.onDocumentFormatting(({ textDocument }, token) => answer(textDocument.uri, token, format));
  connection.onDocumentRangeFormatting(({ textDocument, range }, token) =>
    answer(textDocument.uri, token, (checked) => format(checked, range)),
  );
  connection.listen();
}

async function format({ document, content }: Checked, range?: Range): Promise<TextEdit[]> {
  const { edits, diagnostics } = await formatContent(content, range && offsetsOf(document, range));
  const failure = diagnostics.find(isInternalError);
  if (failure) throw new ResponseError(LSPErrorCodes.RequestFailed, failure.message);
  return toTextEdits(document, edits);
}
