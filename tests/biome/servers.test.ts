import { expect, onTestFinished, test } from "vitest";
import { openProject } from "../../api/index.js";
import { only } from "../host/sandbox.js";
import { at, editor } from "../servers/editor.js";
import { install, NO_ALERT, project, WITH_PLUGIN } from "./project.js";

test("the API lints and formats texts through Biome, and notices its removal", async () => {
  const box = project({ ...WITH_PLUGIN, "a.js": "saved();\n" }, "2.3");
  const api = await openProject({ cwd: box.root });
  onTestFinished(() => api.close());
  const { diagnostics } = await api.lintContent('\ufeff"é"; alert(1);', { filePath: "a.js" });
  expect(diagnostics).toMatchObject([{ category: "plugin", start: 6, end: 14 }]);
  expect((await api.formatContent("`a`   =>  `b`", { filePath: "b.grit" })).content).toBe("`a` => `b`\n");
  expect((await api.formatContent("a( );\nb( );\n", { filePath: "a.js", range: { start: 0, end: 2 } })).content).toBe(
    "a();\nb( );\n",
  );
  expect(box.read("a.js")).toBe("saved();\n");

  box.write({ "ecotone.json": { biome: { enabled: false } } });
  expect((await api.formatContent("`a`   =>  `b`", { filePath: "b.grit" })).status).toBe("disabled");
});

test("a configuration that is given to the API is the one that Biome follows", async () => {
  const box = project({ "biome.json": { javascript: { formatter: { semicolons: "asNeeded" } } } });
  const api = await openProject({
    cwd: box.root,
    configuration: { javascript: { formatter: { quoteStyle: "single" } } },
  });
  onTestFinished(() => api.close());
  expect((await api.formatContent('f("a")', { filePath: "a.js" })).content).toBe("f('a');\n");
});

test("the editor hears that Biome has failed to format", async () => {
  const client = await editor({
    "node_modules/@biomejs/biome/package.json": { version: "2.6.0" },
    "node_modules/@biomejs/biome/bin/biome": "process.exit(7);",
  });
  await client.open("a.js", "f( );\n");
  await expect(client.request("formatting", "a.js", { options: {} })).rejects.toThrow("exit code 7");
});

test("the editor shows, fixes and suppresses Biome's findings in unsaved text, and formats through it", async () => {
  const client = await editor({
    "biome.json": only(
      { nursery: { noZeroFractions: { level: "error", fix: "safe" } } },
      { plugins: ["./no-alert.grit"] },
    ),
    "no-alert.grit": NO_ALERT,
    "a.js": "",
  });
  install(client.root);
  await client.open("a.js", "alert(1.0);\n");
  await client.shows("a.js", ["0 plugin", "0 noZeroFractions"]);
  expect(Object.values(await client.actions("a.js", at(0, 0), ["source.fixAll"]))).toEqual(["alert(1);\n"]);
  const [suppressed] = Object.values(await client.actions("a.js", at(0, 1), ["quickfix"]));
  expect(suppressed).toBe("// biome-ignore lint/plugin: <explanation>\nalert(1.0);\n");
  await client.open("b.js", suppressed.replace("<explanation>", "on purpose"));
  await client.shows("b.js", ["1 noZeroFractions"]);

  await client.open("c.md", "#  Title\n");
  const textDocument = { uri: client.uriOf("c.md") };
  const edits = await client.connection.sendRequest("textDocument/formatting", { textDocument, options: {} });
  expect(edits).toMatchObject([{ newText: expect.stringContaining("# Title") }]);
});
