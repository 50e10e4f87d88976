import { once } from "node:events";
import { expect, test } from "vitest";
import { CancellationTokenSource, LSPErrorCodes } from "vscode-languageserver/node";
import { DEBUGGER_ONLY, markerPlugin, only, pluginThatRuns } from "../host/sandbox.js";
import { at, editor } from "./editor.js";
import { FIXING_PLUGIN, PLUGIN_PROJECT, TYPED_PROJECT } from "./fixtures.js";

const FORMATTING = { options: { tabSize: 2, insertSpaces: true } };

test("diagnostics follow unsaved text, in UTF-16 positions, with the why and a page", async () => {
  const client = await editor({ ...PLUGIN_PROJECT, "lint/docs/noMarker.md": "", "a b.js": "" });
  await client.open("a b.js", '"😀"; marker;\r\ndebugger;\r\n');
  await client.shows("a b.js", ["0 noMarker", "1 noDebugger"]);
  expect(client.diagnostics("a b.js")).toMatchObject([
    {
      range: at(0, 6, 12),
      severity: 2,
      message: expect.stringContaining("A marker.\nIt is one."),
      codeDescription: { href: client.uriOf("lint/docs/noMarker.md") },
    },
    { severity: 1, codeDescription: { href: expect.stringMatching(/^file:.*docs\/rules\/noDebugger\.md$/) } },
  ]);
  await client.change("a b.js", { range: at(0, 6, 12), text: "\n" });
  await client.shows("a b.js", ["2 noDebugger"]);
  await client.connection.sendNotification("textDocument/didClose", { textDocument: { uri: client.uriOf("a b.js") } });
  await client.shows("a b.js", []);

  await client.open("untitled:1", "debugger;", "typescript");
  await client.shows("untitled:1", ["0 noDebugger"]);
  await client.connection.sendRequest("shutdown");
  await client.connection.sendNotification("exit");
  expect(await once(client.child, "exit")).toEqual([0, null]);
});

test("offers fixes, suppressions that work, and source actions under both names", async () => {
  const client = await editor(PLUGIN_PROJECT);
  await client.open("a.js", "#!/bin/node\n\tmarker;\n");
  const actions = await client.actions("a.js", at(1, 2), ["quickfix"]);
  expect(actions).toEqual({
    "quickfix.ecotone: Rename it.": "#!/bin/node\n\tplain;\n",
    "quickfix.suppressRule.ecotone: Suppress lint/acme/noMarker for this line":
      "#!/bin/node\n\t// ecotone-ignore lint/acme/noMarker: <explanation>\n\tmarker;\n",
    "quickfix.suppressRule.ecotone: Suppress lint/acme/noMarker for the whole file":
      "#!/bin/node\n// ecotone-ignore-all lint/acme/noMarker: <explanation>\n\tmarker;\n",
  });
  for (const [index, text] of Object.values(actions).entries()) {
    await client.open(`${index}.js`, text.replace("<explanation>", "on purpose"));
    await client.shows(`${index}.js`, []);
  }

  await client.open("b.js", 'import b from "b";\nimport a from "a";\n\nmarker(a,b);\ndebugger;\n');
  const fixed = 'import b from "b";\nimport a from "a";\n\nplain(a,b);\ndebugger;\n';
  const organized = 'import a from "a";\nimport b from "b";\n\nmarker(a,b);\ndebugger;\n';
  for (const [kind, text] of [
    ["source.fixAll", fixed],
    ["source.fixAll.biome", fixed],
    ["source.organizeImports", organized],
    ["source.organizeImports.biome", organized],
    ["source.action.organizeImports.biome", organized],
  ]) {
    const found = Object.entries(await client.actions("b.js", at(0, 0), [kind]));
    expect(found).toEqual([[expect.stringContaining(kind), text]]);
  }
});

test("formats a document and a range, and honours a cancellation", async () => {
  const client = await editor({ "biome.json": { formatter: { indentStyle: "space" } } });
  await client.open("a.js", "if (a) {\nb( 1 )\nc( 2 )\n}\n");
  const whole = await client.request("formatting", "a.js", FORMATTING);
  expect(client.edited("a.js", whole)).toBe("if (a) {\n  b(1);\n  c(2);\n}\n");
  const part = await client.request("rangeFormatting", "a.js", { ...FORMATTING, range: at(2, 0, 3) });
  expect(client.edited("a.js", part)).toBe("if (a) {\nb( 1 )\n  c(2);\n}\n");

  // The first request keeps the server busy until the cancellation has arrived.
  await client.open("long.js", "a( 1 )\n".repeat(20_000));
  const busy = client.request("formatting", "long.js", FORMATTING);
  const source = new CancellationTokenSource();
  const cancelled = client.request("formatting", "a.js", FORMATTING, source.token);
  source.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  expect(await busy).not.toEqual([]);
});

test("reloads a rule and the configuration, and shows where either is broken", async () => {
  const client = await editor(PLUGIN_PROJECT);
  await client.open("a.js", "marker;\nother;\n");
  await client.shows("a.js", ["0 noMarker"]);

  const noisy = 'console.log("x"); process.stdout.write("y"); Promise.reject(new Error("z"));\n';
  client.write({ "lint/index.ts": noisy + FIXING_PLUGIN.replace('"marker"', '"other"') });
  await client.shows("a.js", ["0 rule", "1 noMarker"]);

  for (const fault of ["\n\nconst = ;", '\n\n\nthrow new Error("no");']) {
    client.write({ "lint/index.ts": fault });
    await client.shows("lint/index.ts", [`${fault.lastIndexOf("\n") + 1} plugin`]);
    await client.shows("a.js", []);
  }
  client.write({ "lint/index.ts": FIXING_PLUGIN });
  await client.shows("a.js", ["0 noMarker"]);
  await client.shows("lint/index.ts", []);
  await client.shows("biome.json", []);

  client.write({ "biome.json": '{\n"lintr": {} }' });
  await client.shows("biome.json", [expect.stringMatching(/^1 /)]);
  client.write({ "biome.json": PLUGIN_PROJECT["biome.json"] });
  await client.shows("biome.json", []);
  await client.shows("a.js", ["0 noMarker"]);
});

test("outlives a rule that exits or leaves a rejection", async () => {
  const run = '({ node }) => void (node.name === "quit" ? process.exit(0) : Promise.reject(new Error("late")))';
  const client = await editor({ ...PLUGIN_PROJECT, "lint/index.ts": pluginThatRuns(run) });
  await client.open("a.js", "debugger;\nquit;\n");
  await client.shows("a.js", ["0 noDebugger", "1 rule"]);
  await client.open("b.js", "\ndebugger;\nother;\n");
  await client.shows("b.js", ["0 rule", "1 noDebugger"]);
});

test("stops a rule that never returns, until it is mended", async () => {
  const client = await editor({ ...PLUGIN_PROJECT, "lint/index.ts": markerPlugin("run() { for (;;); },") });
  await client.open("a.js", "marker;\ndebugger;\n");
  await client.shows("a.js", ["0 rule", "1 noDebugger"]);
  client.write(PLUGIN_PROJECT);
  await client.shows("a.js", ["0 noMarker", "1 noDebugger"]);
});

test("a slow rule gets the longer limit once it has asked about other files, whatever its query", async () => {
  const run = `run({ node, get }) {
    if (node.name !== "marker") return;
    get(projectModules).resolve("./b.js");
    for (const end = Date.now() + 3200; Date.now() < end; );
    return true;
  },`;
  const plugin = `import { projectModules } from "ecotone/js";${markerPlugin(run).replace(/ {2}run: .*\n/, "")}`;
  const client = await editor({ ...PLUGIN_PROJECT, "lint/index.ts": plugin });
  await client.open("a.js", "marker;\n");
  await client.shows("a.js", ["0 noMarker"]);
});

test("each folder has its own configuration, and no content brings the server down", async () => {
  const client = await editor({ "a/biome.json": DEBUGGER_ONLY, "b/biome.json": only({}) }, ["a", "b"]);
  await client.open("a/deep.js", `${"(".repeat(200_000)}1${")".repeat(200_000)}`);
  await client.shows("a/deep.js", ["0 parse"]);
  await client.open("a/odd.js", "\ud800\0`");
  await client.open("a/x.js", "debugger;");
  await client.open("b/x.js", "debugger;");
  await client.shows("a/x.js", ["0 noDebugger"]);
  await client.shows("b/x.js", []);

  client.write({ "c/biome.json": DEBUGGER_ONLY, "c/in/biome.json": only({}) });
  await client.open("c/in/x.js", "debugger;");
  await client.shows("c/in/x.js", []);
  const event = { added: [{ name: "c", uri: client.uriOf("c") }], removed: [] };
  await client.connection.sendNotification("workspace/didChangeWorkspaceFolders", { event });
  await client.shows("c/in/biome.json", [expect.any(String)]);
});

test("a typed rule sees another file's unsaved text", async () => {
  const client = await editor(TYPED_PROJECT);
  const type = expect.poll(() => client.diagnostics("src/main.ts")?.[0]?.message, { timeout: 20_000 });
  await client.open("src/main.ts", TYPED_PROJECT["src/main.ts"]);
  await type.toContain("is string.");
  await client.open("src/value.ts", "export declare const value: number;\n");
  await type.toContain("is number.");
  const textDocument = { uri: client.uriOf("src/value.ts") };
  await client.connection.sendNotification("textDocument/didClose", { textDocument });
  await type.toContain("is string.");
});
