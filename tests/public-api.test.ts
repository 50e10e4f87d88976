import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describePublicApi, entryPointsOf, isJsNode } from "../scripts/public-api/outputs.js";

const entryPoints = entryPointsOf(".");

test.each([...describePublicApi(".")])("%s is up to date", (path, text) => {
  const advice = "A released export may not be removed or narrowed. If this change is meant, run `pnpm gen:reference`.";
  expect(text, advice).toBe(readFileSync(path, "utf8"));
});

test.each(entryPoints)("each export of $name has a doc comment", ({ exports }) => {
  const undocumented = [...exports.values()].filter((each) => each.doc === "" && !isJsNode(each));
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});

test.each(entryPoints)("$name gives the values that it declares", async ({ name, exports }) => {
  const bundle = await import(`../dist/${name.split("/")[1] ?? "index"}.js`);
  const declared = [...exports].filter(([, { code }]) => /^(?:function|const) /.test(code)).map(([name]) => name);
  expect(declared.length).toBeGreaterThan(0);
  expect(Object.keys(bundle)).toEqual(expect.arrayContaining(declared));
});

test("every node of the JavaScript tree is exported under its own name", () => {
  const { exports } = entryPoints.find(({ name }) => name === "ecotone/js");
  const declared = readFileSync("languages/js/nodes.generated.ts", "utf8").match(/(?<=^export \w+ )\w+/gm);
  expect(declared.filter((name) => !exports.has(name) || !isJsNode(exports.get(name)))).toEqual([]);
});
