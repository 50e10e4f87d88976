import { expect, test } from "vitest";
import { markerPlugin, only, sandbox } from "./sandbox.js";

const NOTE = "ecotone-ignore lint/acme/noMarker: old";

test.each([
  ["a statement", "\tmarker(marker);\n", `\t// ${NOTE}\n\tmarker(marker);\n`],
  ["CRLF", "a;\r\nmarker;\r\n", `a;\r\n// ${NOTE}\r\nmarker;\r\n`],
  ["below a shebang", "#!/bin/node\nmarker;", `#!/bin/node\n// ${NOTE}\nmarker;`],
  ["a JSX child", "<a>\n  {marker}\n</a>;", `<a>\n  {/* ${NOTE} */}\n  {marker}\n</a>;`],
  ["a JSX attribute", "<a\n  b={marker}\n/>;", `<a\n  // ${NOTE}\n  b={marker}\n/>;`],
  ["running JSX text", "<a>\n  one\n  two {marker}\n</a>;", `<a>\n  one\n  two {/* ${NOTE} */ marker}\n</a>;`],
  ["a template", `\`a\n  b \${marker}\`;`, `\`a\n  b $\{/* ${NOTE} */ marker}\`;`],
  ["a comment's last line", "/* a\n b */ marker;", `/* a\n b */ /* ${NOTE} */ marker;`],
  ["another tool's directive", "// @ts-expect-error\nmarker;", `// @ts-expect-error\n/* ${NOTE} */ marker;`],
  [
    "a built-in rule too",
    "marker; debugger;",
    `// ${NOTE}\n// biome-ignore lint/suspicious/noDebugger: old\nmarker; debugger;`,
  ],
])("--suppress in %s", async (_place, before, after) => {
  const configuration = only({ suspicious: { noDebugger: "on" } }, { plugins: ["./acme.ts"] });
  const project = sandbox({ "biome.json": configuration, "acme.ts": markerPlugin(), "a.jsx": before });
  expect(await project.process({ lint: true, suppress: "old" })).toEqual([]);
  expect(project.read("a.jsx")).toBe(after);
});

test.each([
  [
    "a.css",
    "a {\n  colr: red;\n}",
    "a {\n  /* biome-ignore lint/correctness/noUnknownProperty: old */\n  colr: red;\n}",
  ],
  ["a.jsonc", '{\n"a": 1,\n"a": 2}', '{\n// biome-ignore lint/suspicious/noDuplicateObjectKeys: old\n"a": 1,\n"a": 2}'],
  ["a.graphql", "query {\n  a\n}", "# biome-ignore lint/correctness/useGraphqlNamedOperations: old\nquery {\n  a\n}"],
  [
    "a.vue",
    "<script>\ndebugger\n</script>",
    "<script>\n// biome-ignore lint/suspicious/noDebugger: old\ndebugger\n</script>",
  ],
  [
    "a.html",
    "<style>a { colr: red }</style>",
    "<style>a { /* biome-ignore lint/correctness/noUnknownProperty: old */ colr: red }</style>",
  ],
])("--suppress in %s", async (name, before, after) => {
  const project = sandbox({ [name]: before });
  expect(await project.process({ lint: true, suppress: "old" })).toEqual([]);
  expect(project.read(name)).toBe(after);
});

test("--suppress leaves strict JSON alone, and its finding stays", async () => {
  const text = '{ "a": 1, "a": 2 }';
  const project = sandbox({ "a.json": text });
  expect(await project.process({ lint: true, suppress: "old" })).toHaveLength(1);
  expect(project.read("a.json")).toBe(text);
});

test("--suppress takes its reason from the command line, if it can stand in a comment", () => {
  const project = sandbox({ "a.js": "debugger;\n" });
  expect(project.run(["lint", "--suppress", "--reason", "ends */ early"]).status).toBe(1);
  expect(project.run(["lint", "--suppress", "--reason", "from before"]).status).toBe(0);
  expect(project.read("a.js")).toBe("// biome-ignore lint/suspicious/noDebugger: from before\ndebugger;\n");
});
