import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { moduleSpecifiers } from "../languages/js/module-specifiers.js";
import { parse } from "./analyzer/harness.js";

const CORE = ["analyzer", "languages", "rule-options", "rules", "schema"];
const MAY_IMPORT = {
  analyzer: [],
  languages: ["analyzer"],
  "rule-options": ["analyzer", "ecotone"],
  rules: ["ecotone", "rule-options"],
  schema: [],
  bridges: ["analyzer", "languages", "schema"],
  workspace: [...CORE, "bridges"],
  report: ["analyzer", "languages", "workspace"],
  migration: [...CORE, "bridges", "workspace", "report"],
  api: [...CORE, "workspace", "report"],
  server: ["analyzer", "languages", "workspace", "report"],
  scaffold: [...CORE, "bridges", "workspace", "report"],
  testing: [...CORE, "workspace", "report", "scaffold"],
  cli: ["analyzer", "languages", "workspace", "report", "migration", "server", "scaffold", "testing"],
};

/** Each import in the sources, those of types and the lazy ones included. A relative one is given from the root. */
const imports = Object.keys(MAY_IMPORT)
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  )
  .filter((path) => path.endsWith(".ts"))
  .flatMap((from) =>
    parse(readFileSync(from, "utf8"), { name: from })
      .get(moduleSpecifiers)
      .map(({ value }) => {
        const isLocal = value.startsWith(".");
        return { from, isLocal, to: isLocal ? posix.join(from, "..", value).replace(/\.js$/, ".ts") : value };
      }),
  );

const topOf = (path) => path.split("/")[0];
const importsIn = (...folders) => imports.filter(({ from }) => folders.includes(topOf(from)));

/** Each circle of imports between the entries of one folder, where a subfolder stands for all that it holds. */
function circlesIn(links) {
  const targets = new Map();
  for (const { from, to } of links.filter(({ isLocal }) => isLocal)) {
    const [left, right] = [from.split("/"), to.split("/")];
    const depth = left.findIndex((part, index) => part !== right[index]) + 1;
    const [source, target] = [left, right].map((parts) => parts.slice(0, depth).join("/"));
    targets.set(source, new Set(targets.get(source)).add(target));
  }
  const reach = (start) => {
    const reached = new Set(targets.get(start));
    for (const each of reached) for (const next of targets.get(each) ?? []) reached.add(next);
    return [...reached];
  };
  const circles = [...targets.keys()].map((start) => reach(start).filter((each) => reach(each).includes(start)));
  return [...new Set(circles.filter(({ length }) => length > 1).map((circle) => circle.sort().join(" ")))];
}

test.each(Object.entries(MAY_IMPORT))("%s imports only %j", (folder, allowed) => {
  const ofProject = importsIn(folder).filter(({ isLocal, to }) => isLocal || topOf(to) === "ecotone");
  expect(ofProject.filter(({ to }) => ![folder, "package.json", ...allowed].includes(topOf(to)))).toEqual([]);
});

test("other folders know the workspace only by its index, and it does not use that itself", () => {
  const ofWorkspace = imports.filter(({ isLocal, to }) => isLocal && topOf(to) === "workspace");
  const strays = ofWorkspace.filter(({ from, to }) => (topOf(from) === "workspace") === (to === "workspace/index.ts"));
  expect(strays).toEqual([]);
});

test("a circle is found through files and subfolders alike", () => {
  const link = (from, to) => ({ from, to, isLocal: true });
  const chain = [link("a/x/1.ts", "a/y/z/2.ts"), link("a/y/3.ts", "a/4.ts")];
  expect(circlesIn(chain)).toEqual([]);
  expect(circlesIn([...chain, link("a/4.ts", "a/x/5.ts")])).toEqual(["a/4.ts a/x a/y"]);
});

test("no two folders import each other, at any depth", () => {
  const folderCount = (circle) => circle.split(" ").filter((entry) => !entry.endsWith(".ts")).length;
  expect(circlesIn(imports).filter((circle) => folderCount(circle) > 1)).toEqual([]);
});

test("from the workspace upwards, not even files import each other", () => {
  expect(circlesIn(imports.filter(({ from }) => !CORE.includes(topOf(from))))).toEqual([]);
});

test("the analyzer and the rules do no I/O of their own", () => {
  const ofCore = importsIn("analyzer", "rules");
  expect(ofCore.length).toBeGreaterThan(100);
  expect(ofCore.filter(({ to }) => /^node:(?:fs|child_process|net|https?)/.test(to))).toEqual([]);
});
