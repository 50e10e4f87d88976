import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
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
  workspace: CORE,
  scaffold: [...CORE, "workspace"],
  testing: [...CORE, "workspace", "scaffold"],
  server: ["analyzer", "languages", "workspace"],
};

function importsIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names
    .filter((name) => name.endsWith(".ts") && !name.includes("templates"))
    .flatMap((name) => {
      const path = join(folder, name);
      const specifiers = parse(readFileSync(path, "utf8"), { name }).get(moduleSpecifiers);
      return specifiers.map(({ value }) => ({ path, value }));
    });
}

function targetOf({ path, value }) {
  if (value.startsWith(".")) return join(dirname(path), value).split(sep)[0];
  return /^ecotone(?:\/(?:js|css|json|graphql))?$/.test(value) ? "ecotone" : undefined;
}

test.each(Object.entries(MAY_IMPORT))("%s imports only %j", (folder, allowed) => {
  const strays = importsIn(folder).filter(
    (each) => ![folder, "package.json", undefined, ...allowed].includes(targetOf(each)),
  );
  expect(strays).toEqual([]);
});

test("the analyzer and the rules do no I/O of their own", () => {
  const imports = [...importsIn("analyzer"), ...importsIn("rules")];
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ value }) => /^node:(?:fs|child_process|net|https?)/.test(value))).toEqual([]);
});
