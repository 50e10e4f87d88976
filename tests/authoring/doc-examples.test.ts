import { expect, test } from "vitest";
import { EXAMPLES, FENCE, fixTo, pluginProject, problemsIn, WITH_OPTIONS } from "./fixture.js";

const block = (info: string, code: string) => `${FENCE}${info}\n${code}\n${FENCE}`;
const check = (blocks: string[], members = "") =>
  problemsIn(pluginProject({ members, doc: ["Disallow old.", EXAMPLES, ...blocks].join("\n\n") }));

test.each([
  ["js,expect_diagnostic", "fresh();", "It gives 0."],
  ["js,expect_diagnostic", "old(old);", "It gives 2."],
  ["js", "old();", "must give no finding"],
  ["js,expect_diff", "old();", "offers no fix"],
  ["js", "fresh(;", "does not parse"],
  ["js,expect_diagnostics", "old();", "is not a code block's flag"],
  ["css,expect_diagnostic", "a {}", "does not run on `css`"],
  ["js,use_options", "fresh();", "needs a valid `json,options` block"],
  ["json,options", '{ "word": "a" }', "has the shape"],
])("a block marked %s with %s fails at its line in the rule's file", async (info, code, message) => {
  const problems = await check([block(info, code)]);
  expect(problems).toMatch(/^lint\/rules\/noOld\.ts:15: /);
  expect(problems).toContain(message);
});

test("ignored blocks and those in other languages are not run", async () => {
  expect(await check([block("js,ignore", "old(;"), block("sh", "old")])).toBe("");
});

test("expect_diff takes any number of findings with a fix", async () => {
  expect(await check([block("js,expect_diff", "old(old);")], fixTo("fresh"))).toBe("");
});

test("only blocks with use_options get the latest options", async () => {
  const blocks = [
    block("json,options", '{ "options": { "word": "first" } }'),
    block("js,expect_diagnostic,use_options", "first();"),
    block("json,options", '{ "options": { "word": "second" } }'),
    block("js,use_options", "first(); old();"),
    block("js", "second();"),
  ];
  expect(await check(blocks, WITH_OPTIONS)).toBe("");
});

test("an options block is validated even when no example uses it", async () => {
  const problems = await check([block("json,options", '{ "options": { "wrod": "a" } }')], WITH_OPTIONS);
  expect(problems).toMatch(/noOld\.ts:15: The options are not valid.*wrod/);
});

test("file= blocks see the others of their section", async () => {
  const members = 'run: ({ node, readFile }) => node.name === "old" || readFile("./flag.json") !== undefined';
  const blocks = [
    "### Together",
    block("js,expect_diagnostic,file=src/main.js", "fresh();"),
    block("json,file=src/flag.json", "{}"),
    "### Alone",
    block("js,file=src/main.js", "fresh();"),
  ];
  expect(await check(blocks, members)).toBe("");
});

test.each([
  [EXAMPLES, "a summary"],
  [`Disallow old.\n\n${block("js", "fresh();")}`, "an invalid example"],
  [`Disallow old.\n\n${block("js,expect_diagnostic", "old();")}`, "a valid example"],
])("a doc comment needs all of its parts (%#)", async (doc, part) => {
  expect(await problemsIn(pluginProject({ doc }))).toContain(`The doc comment needs ${part}`);
});
