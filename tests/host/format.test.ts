import { expect, test } from "vitest";
import { sandbox } from "./sandbox.js";

/** The formatted text, which formatting again must leave alone. */
async function format(name: string, text: string, configuration: object = {}, files = {}) {
  const project = sandbox({ "biome.json": configuration, ...files });
  const workspace = await project.open();
  const { output = text, diagnostics } = await workspace.processText(project.path(name), text, {
    format: true,
    fix: "safe",
  });
  expect(diagnostics).toEqual([]);
  expect((await workspace.processText(project.path(name), output, { format: true })).diagnostics).toEqual([]);
  return output;
}

const js = (formatter: object) => ({ javascript: { formatter } });

test.each([
  ["a.ts", "if(a){b('c' as D)}", {}, 'if (a) {\n\tb("c" as D);\n}\n'],
  [
    "a.js",
    "if(a){b()}",
    { formatter: { indentStyle: "space", indentWidth: 4, lineEnding: "crlf" } },
    "if (a) {\r\n    b();\r\n}\r\n",
  ],
  [
    "a.js",
    "f(alpha,beta)",
    { formatter: { lineWidth: 80 }, ...js({ lineWidth: 10, trailingCommas: "none" }) },
    "f(\n\talpha,\n\tbeta\n);\n",
  ],
  [
    "a.js",
    'f((a)=>"b")',
    js({ quoteStyle: "single", semicolons: "asNeeded", arrowParentheses: "asNeeded" }),
    "f(a => 'b')\n",
  ],
  ["a.js", 'a={"b":1}', js({ quoteProperties: "preserve", bracketSpacing: false }), 'a = {"b": 1};\n'],
  ["a.js", "a={\nb:1}", { formatter: { expand: "never", trailingNewline: false } }, "a = { b: 1 };"],
  ["a.js", '<a b="c" d/>', js({ jsxQuoteStyle: "single", attributePosition: "multiline" }), "<a\n\tb='c'\n\td\n/>;\n"],
  ["a.json", '{"a":[1,2]}', {}, '{ "a": [1, 2] }\n'],
  ["package.json", '{"z":["a"],"name":"b"}', {}, '{\n\t"z": [\n\t\t"a"\n\t],\n\t"name": "b"\n}\n'],
  ["a.jsonc", '{// b\n"a":1}', { json: { formatter: { trailingCommas: "all" } } }, '{\n\t// b\n\t"a": 1,\n}\n'],
  ["a.css", 'a{content:"b"}', { css: { formatter: { quoteStyle: "single" } } }, "a {\n\tcontent: 'b';\n}\n"],
  [
    "a.vue",
    '<script lang="ts">\n  f(a as B)\n</script>\n<i  />',
    {},
    '<script lang="ts">\nf(a as B);\n</script>\n<i  />',
  ],
  ["a.svelte", "<script>f( )</script>", {}, "<script>f( )</script>"],
  ["a.astro", "---\n  f( )\n---\n<script>\ng( )\n</script>", {}, "---\nf();\n---\n<script>\ng( )\n</script>"],
  ["a.graphql", "query{a(b:1)}", {}, "query {\n\ta(b: 1)\n}\n"],
])("%s: %s with %j", async (name, text, configuration, expected) => {
  expect(await format(name, text, configuration)).toBe(expected);
});

test("an override beats biome.json, which beats .editorconfig", async () => {
  const files = { ".editorconfig": "[*]\nindent_style = space\nindent_size = 3\n[*.{css,ts}]\nindent_size = 5\n" };
  const overrides = [{ includes: ["wide.js"], formatter: { indentWidth: 8 } }];
  const indentation = async (name: string, formatter: object) =>
    (await format(name, "{a}", { formatter, overrides }, files)).split(/[\na]/)[1];
  expect(await indentation("a.js", {})).toBe("\t");
  expect(await indentation("a.js", { useEditorconfig: true })).toBe("   ");
  expect(await indentation("src/a.ts", { useEditorconfig: true })).toBe("     ");
  expect(await indentation("a.js", { useEditorconfig: true, indentWidth: 1 })).toBe(" ");
  expect(await indentation("wide.js", { useEditorconfig: true, indentWidth: 1 })).toBe(" ".repeat(8));
});

test.each([
  ["a.js", "// biome-ignore format: a table\nf( 1,  2 );\n", "g( 3 )", "g(3);\n"],
  ["a.js", "// biome-ignore-all format: generated\nf( 1 );\n", "g( 3 )", "g( 3 )"],
  ["a.js", "// prettier-ignore\n", "g( 3 )", "g(3);\n"],
  ["a.css", "/* ecotone-ignore format: a table */\na{b:c}\n", "d{e:f}", "d {\n\te: f;\n}\n"],
  ["a.graphql", "# biome-ignore format: short\nquery A{a}\n\n", "query B{b}", "query B {\n\tb\n}\n"],
  ["a.jsonc", '{\n\t// biome-ignore format: a table\n\t"a": [1,   2],\n', '"b":3}', '\t"b": 3\n}\n'],
])("%s: %s", async (name, head, rest, expected) => {
  expect(await format(name, head + rest)).toBe(head + expected);
});

const IGNORE = "// biome-ignore format: aligned";

test.each([
  ["always", `${IGNORE}\nexport const unit = [1,  0]\n`],
  ["always", `${IGNORE}\n// more\nif (a)  go( ) ;\nstop( ) ${IGNORE}\n`],
  ["always", `class A {\n\t${IGNORE}\n\tunit =  1\n\tsize = 2;\n}\n`],
  ["always", `${IGNORE}\nconst unit =  1\n;\n[unit].map(go);\n`],
  ["asNeeded", `${IGNORE}\nconst unit =  1;\ngo()\n`],
  ["asNeeded", `${IGNORE}\nconst unit =  1\n;[unit].map(go)\n`],
])("ignored code keeps its own semicolon under %s: %j", async (semicolons, text) => {
  expect(await format("a.ts", text, js({ semicolons }))).toBe(text);
});

test("ignored code gets a semicolon when the next statement comes to start with a parenthesis", async () => {
  expect(await format("a.js", `${IGNORE}\nx =  y\na && b || c`)).toBe(`${IGNORE}\nx =  y;\n(a && b) || c;\n`);
});

test.each([
  "@value Wide: (min-width: 60em);\n@media Wide {\n}\n@custom-media --roomy Wide;\n",
  '@value small, large as XLarge from "./sizes.css";\n@media print and (XLarge) {\n}\n',
  '@value sideProp: left;\n.a {\n\t/* sideProp */\n\tsideProp: 0;\n\tcontent: "SIDEPROP";\n}\n',
  ':import("./sizes.css") {\n\tonPhone: phone;\n}\n@media onPhone {\n}\n',
  '@plugin "prose" {\n\tclassName: text;\n}\n',
  "@font-feature-values Serif {\n\t@swash {\n\t\tlongTail: 1;\n\t}\n}\n",
])("a name keeps its case in %j", async (text) => {
  const tailwind = { css: { parser: { tailwindDirectives: true } } };
  expect(await format("a.module.css", `${text}p{TOP:0}`, tailwind)).toBe(`${text}p {\n\ttop: 0;\n}\n`);
});

test("comments are kept, and JSDoc overloads stay back to back", async () => {
  const overloads = "/**\n * @overload\n * @param {string} a\n *//**\n * @param {unknown} a\n */\nfunction f(a) {}\n";
  expect(await format("a.js", `${overloads}g(/* one */1) // two`)).toBe(`${overloads}g(/* one */ 1); // two\n`);
});

test("a file with a syntax error is left as it is", async () => {
  const project = sandbox({ "a.js": "f( 1;" });
  const diagnostics = await project.process({ format: true, fix: "safe" });
  expect(diagnostics.map(({ category }) => category)).toEqual(["parse", "format"]);
  expect(project.read("a.js")).toBe("f( 1;");
});

test("format shows a diff, and names an option that it cannot follow", () => {
  const { status, stderr } = sandbox({ "biome.json": js({ delimiterSpacing: true }), "a.js": "keep();\nf(1)\n" }).run(
    "format a.js",
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/cannot follow `delimiterSpacing: true`.*2 │ - f\(1\)\n +│ \+ f\(1\);/s);
});
