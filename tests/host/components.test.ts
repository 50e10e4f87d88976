import { expect, test } from "vitest";
import { DEBUGGER_ONLY, markerPlugin, only, sandbox } from "./sandbox.js";

const MARKERS = only({ suspicious: { noDebugger: "error" }, complexity: { noImportantStyles: "error" } });
const FULL_SUPPORT = { html: { experimentalFullSupportEnabled: true } };
const WITH_PLUGIN = { "biome.json": { ...DEBUGGER_ONLY, plugins: ["./acme.js"] }, "acme.js": markerPlugin() };

const script = (code: string, attributes = "") => `<script${attributes}>\n${code}\n</script>\n`;
const STOP = script("debugger;");
const STYLE = "<style>p { gap: 0 !important }</style>\n";

/** `line rule` for each finding in the file. */
async function lint(name: string, text: string, files: object) {
  const findings = await sandbox({ ...files, [name]: text }).lint();
  return findings.filter((each) => each.startsWith(name)).map((each) => each.split(/[: ]/).slice(1, 3).join(" "));
}

test.each([
  ["a.vue", STOP + script("debugger;", " setup") + STYLE, [2], [2, 5, 7]],
  ["a.vue", `<script>debugger;</script>\n${STOP}`, [3], [1, 3]],
  ["a.vue", script("") + STOP, [], [5]],
  ["a.svelte", `<script module>debugger;</script>\n${STOP}${STYLE}`, [1], [1, 3, 5]],
  ["a.svelte", `<svelte:head><script src="b.js"></script></svelte:head>\n${STOP}`, [], [3]],
  ["a.astro", `---\ndebugger;\n---\n${STOP}${STYLE}`, [2], [2, 5, 7]],
  ["a.astro", "---\ndebugger;\n--- <p />\n", [], [2]],
  ["a.html", STOP + script("debugger;", ' type="text/babel"') + STYLE, [2, 7], [2, 7]],
])("the built-in rules see in %s what Biome sees (%#)", async (name, text, byDefault, withFullSupport) => {
  const linesUnder = async (configuration: object) =>
    (await lint(name, text, { "biome.json": configuration })).map((each) => Number.parseInt(each, 10));
  expect(await linesUnder(MARKERS)).toEqual(byDefault);
  expect(await linesUnder({ ...MARKERS, ...FULL_SUPPORT })).toEqual(withFullSupport);
});

test("a plugin sees every script, and only its suppressions are judged in a hidden one", async () => {
  const ignore = (category: string) => `// biome-ignore ${category}: why`;
  const first = `${ignore("lint/acme/noMarker")}\nmarker;\n${ignore("lint/acme/noMarker")}\nidle;`;
  const second = `marker; debugger;\n${ignore("lint/suspicious/noDebugger")}\n${ignore("lint/acme/noMarker")}\nidle;`;
  expect(await lint("a.vue", script(first) + script(`${second}\n// biome-ignore typo`), WITH_PLUGIN)).toEqual([
    "4 unused",
    "8 noMarker",
    "10 unused",
  ]);
});

test("a syntax error in a hidden block matters only to a plugin", async () => {
  const text = `${STOP}${script("const = 1;")}<style>p { gap }</style>\n`;
  expect(await lint("a.vue", text, { "biome.json": DEBUGGER_ONLY })).toEqual(["2 noDebugger"]);
  expect(await lint("a.vue", text, WITH_PLUGIN)).toEqual(["2 noDebugger", "5 parse"]);
});

test.each(["debugger;  go( )", "const = 1;"])("fixes and the formatter leave %j in a hidden block", async (code) => {
  const project = sandbox({ "biome.json": DEBUGGER_ONLY, "a.svelte": script("debugger;\nrun( )") + script(code) });
  const diagnostics = await project.process({ lint: true, format: true, fix: "unsafe" });
  expect(diagnostics.filter(({ file }) => file === "a.svelte")).toEqual([]);
  expect(project.read("a.svelte")).toBe(script("run();") + script(code));
});

test("what a hidden script declares, reads and writes is known in the other", async () => {
  const rules = only({
    correctness: { noUnusedImports: "error", noUndeclaredVariables: "error" },
    suspicious: { noUnassignedVariables: "error" },
  });
  const first =
    'import { read } from "a";\nimport { spare } from "b";\nlet late;\nexport const all = () => [late, own];';
  const text = script(first) + script("const own = read();\nfor (late of own);", " setup");
  expect(await lint("a.vue", text, { "biome.json": rules })).toEqual(["3 noUnusedImports"]);
});

test("with full support, each script is a file of its own", async () => {
  const configuration = only({ style: { useExportsLast: "error" } }, FULL_SUPPORT);
  const text = script("export const shared = 1;", " module") + script("go(shared);");
  expect(await lint("a.svelte", text, { "biome.json": configuration })).toEqual([]);
});

test("a suppression stays in use if Biome needs it for a name that only the template uses", async () => {
  const rules = only({ correctness: { noUnusedImports: "error" } });
  const ignore = "// biome-ignore lint/correctness/noUnusedImports: why";
  const text = `${script(`${ignore}\nimport Card from "a";\n${ignore}\nimport go from "b";\ngo();`)}<Card />`;
  expect(await lint("a.svelte", text, { "biome.json": rules })).toEqual(["4 unused"]);
  expect(await lint("a.svelte", text, { "biome.json": { ...rules, ...FULL_SUPPORT } })).toEqual([
    "2 unused",
    "4 unused",
  ]);
});
