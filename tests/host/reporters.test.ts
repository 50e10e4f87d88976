import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { Ajv } from "ajv";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { REPORTER_NAMES } from "../../report/settings.js";
import { markerPlugin, only, sandbox } from "./sandbox.js";

const FILES = {
  "biome.json": only({ suspicious: { noDebugger: "error" }, style: { useConst: "warn" } }),
  "src/a b.js": 'run("é"); let a = 1;\nrun(a);\n',
  "src/z.js": "debugger;\n",
};

/** Every reporter's output, from one run. */
function reports(files: object) {
  const project = sandbox(files);
  project.run([
    "lint",
    "src",
    ...REPORTER_NAMES.flatMap((name) => [`--reporter=${name}`, `--reporter-file=out/${name}`]),
  ]);
  return Object.fromEntries(REPORTER_NAMES.map((name) => [name, project.read(`out/${name}`)]));
}

/** The elements of a well-formed document. Throws for any other. */
function elementsOf(xml: string) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

function sarifErrors(text: string) {
  const path = createRequire(import.meta.url).resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  // It is written in draft 4, but uses nothing that draft 7 reads otherwise.
  const { $schema: _draft, id: _id, ...schema } = JSON.parse(readFileSync(path, "utf8"));
  const validate = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false }).compile(schema);
  return validate(JSON.parse(text)) ? [] : validate.errors;
}

test("each format carries the findings as its readers expect them", () => {
  const out = reports(FILES);

  expect(out.default).toMatch(
    /^src\/a b.js:1:11 lint\/style\/useConst FIXABLE.*> 1 │ run.*Safe fix.*\+ run\("é"\); const a.*Checked 2 files in/s,
  );
  expect(out.concise).toMatch(/^! src\/a b.js:1:11: lint\/style\/useConst: .+\n× src\/z.js:1:1: /);
  expect(out.summary).toMatch(/src\/z.js \(1 error\).*lint\/style\/useConst +1 warning/s);
  expect(out.github).toMatch(
    /^::warning title=lint\/style\/useConst,file=src\/a b.js,line=1,endLine=1,col=11,endColumn=14::.+\n::error /,
  );

  expect(JSON.parse(out["json-pretty"])).toEqual(JSON.parse(out.json));
  expect(JSON.parse(out.json)).toMatchObject({
    summary: { changed: 0, unchanged: 2, errors: 1, warnings: 1, infos: 0, skipped: 0 },
    diagnostics: [
      {
        severity: "warning",
        location: { path: "src/a b.js", start: { line: 1, column: 11 }, end: { line: 1, column: 14 } },
      },
      { severity: "error", category: "lint/suspicious/noDebugger", message: expect.any(String) },
    ],
    command: "lint",
  });

  expect(JSON.parse(out.gitlab)[1]).toEqual({
    description: expect.any(String),
    check_name: "lint/suspicious/noDebugger",
    fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
    severity: "critical",
    location: { path: "src/z.js", lines: { begin: 1 } },
  });

  // Columns count bytes here.
  const range = { start: { line: 1, column: 12 }, end: { line: 1, column: 15 } };
  expect(JSON.parse(out.rdjson).diagnostics[0]).toEqual({
    code: { value: "lint/style/useConst" },
    location: { path: "src/a b.js", range },
    message: expect.any(String),
    severity: "WARNING",
    suggestions: [{ range, text: "const" }],
  });

  expect(sarifErrors(out.sarif)).toEqual([]);
  expect(JSON.parse(out.sarif).runs[0].results[0]).toMatchObject({
    level: "warning",
    locations: [
      { physicalLocation: { artifactLocation: { uri: "src/a%20b.js" }, region: { startLine: 1, startColumn: 11 } } },
    ],
  });

  expect(elementsOf(out.checkstyle).slice(0, 3)).toMatchObject([
    { tag: "checkstyle" },
    { tag: "file", name: "src/a b.js" },
    { tag: "error", line: "1", column: "11", severity: "warning", source: "lint/style/useConst" },
  ]);
  expect(elementsOf(out.junit).slice(0, 4)).toMatchObject([
    { tag: "testsuites", tests: "2", failures: "2" },
    { tag: "testsuite", name: "src/a b.js" },
    { tag: "testcase", line: "1" },
    { tag: "failure", type: "warning" },
  ]);
});

test("SARIF paths start from the repository's root, or else from the working directory", () => {
  const project = sandbox({ "apps/web/biome.json": FILES["biome.json"], "apps/web/src/z.js": "debugger;\n" });
  const place = () => {
    const [run] = JSON.parse(project.run("lint --reporter=sarif", { cwd: "apps/web/src" }).stdout).runs;
    return [run.originalUriBaseIds.SRCROOT.uri, run.results[0].locations[0].physicalLocation.artifactLocation.uri];
  };
  expect(place()).toEqual([`${pathToFileURL(project.path("apps/web/src"))}/`, "z.js"]);
  project.git("init");
  expect(place()).toEqual([`${pathToFileURL(project.root)}/`, "apps/web/src/z.js"]);
});

test("SARIF describes each rule by its documentation, or else by a finding", () => {
  const comment = "/**\n * Disallow markers.\n *\n * They are for drafts.\n *\n * ```js\n * marker;\n * ```\n */\n";
  const other = '/** Another rule. */\nconst noOther = declareLintRule({ name: "noOther" });\n';
  const project = sandbox({
    "biome.json": only({ suspicious: { noDebugger: "error" } }, { plugins: ["./bare.ts"] }),
    "bare.ts": markerPlugin()
      .replace('"acme"', '"bare"')
      .replace("const noMarker", `${other}$&`)
      .replace("export default", "/** The plugin. */\n$&"),
    "web/biome.json": { extends: "//", plugins: ["./acme.ts"] },
    "web/acme.ts": markerPlugin().replace("const noMarker", `${other}${comment}$&`),
    "web/a.js": "marker; debugger;",
  });
  const [cold, cached] = [1, 2].map(() => project.run("lint web/a.js --reporter=sarif").stdout);
  expect([sarifErrors(cold), cached]).toEqual([[], cold]);
  expect(JSON.parse(cold).runs[0].tool.driver.rules).toMatchObject([
    {
      id: "lint/acme/noMarker",
      shortDescription: { text: "Disallow markers." },
      fullDescription: { text: "Disallow markers.\n\nThey are for drafts." },
      help: { markdown: expect.stringContaining("```js\nmarker;\n```") },
    },
    { id: "lint/bare/noMarker", shortDescription: { text: "It is one." }, help: { text: "It is one.\n\nRemove it." } },
    {
      shortDescription: { text: "Disallow `debugger` statements." },
      fullDescription: { text: expect.stringMatching(/statements.\n\nOne that is left behind/) },
      help: { markdown: expect.stringMatching(/^# noDebugger.*## Examples/s) },
    },
  ]);
});

test("a clean run is still a valid document", () => {
  const out = reports({ "src/a.js": "" });
  expect([out.github, JSON.parse(out.gitlab), JSON.parse(out.rdjson).diagnostics, sarifErrors(out.sarif)]).toEqual([
    "",
    [],
    [],
    [],
  ]);
  expect([...elementsOf(out.junit), ...elementsOf(out.checkstyle)]).toMatchObject([
    { tests: "0" },
    { tag: "checkstyle" },
  ]);
});

test("paths, source text and messages stay text in every format", () => {
  const odd = '\u001b[2J\u009b\u0007\u202e ]]></x>&"\r::add-mask::a\n::error::b ##[group]c';
  const out = reports({
    "biome.json": only({}, { plugins: ["./acme.ts"] }),
    "acme.ts": markerPlugin().replace(
      '({ node }) => ({ at: node, message: "A marker."',
      "({ node, file }) => ({ at: node, message: file.text",
    ),
    [`src/${odd.replace("/", "")}.js`]: `marker; /* ${odd} \0 */`,
  });
  for (const [name, text] of Object.entries(out)) {
    expect(text, name).toContain("noMarker");
    expect(text, name).not.toMatch(/(?![\t\n])\p{Cc}|\u202e|##\[/u);
    expect(text.match(/^\s*::/gm) ?? [], name).toHaveLength(name === "github" ? 1 : 0);
  }
  expect(elementsOf(out.junit)).toHaveLength(4);
  expect(elementsOf(out.checkstyle)).toHaveLength(3);
  expect(sarifErrors(out.sarif)).toEqual([]);
  expect(JSON.parse(out.json).diagnostics[0].message).toContain(odd);
});
