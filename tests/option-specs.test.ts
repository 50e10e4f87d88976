import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { builtinPlugins } from "../rules/registry.generated.js";
import { namedRulesOf } from "../scaffold/project/named-rules.js";
import { findOptionsFiles } from "../testing/specs/discovery.js";

const rules = namedRulesOf(builtinPlugins);

/** The names of all properties in a schema, at any depth. */
function keysIn(schema) {
  if (typeof schema !== "object" || schema === null) return [];
  const { properties = {}, ...rest } = schema;
  return [...Object.keys(properties), ...[...Object.values(properties), ...Object.values(rest)].flatMap(keysIn)];
}

test("some spec sets each option of each built-in rule", () => {
  const schemas = readdirSync("rule-options").filter((name) => name.endsWith(".json"));
  expect(schemas.length).toBeGreaterThan(50);

  const unset = schemas.flatMap((file) => {
    const { group, name } = rules.find((rule) => rule.name === basename(file, ".json"));
    const given = findOptionsFiles(join("tests/specs", group, name)).map((path) => readFileSync(path, "utf8"));
    return keysIn(JSON.parse(readFileSync(join("rule-options", file), "utf8")))
      .filter((key) => !given.some((text) => text.includes(`"${key}"`)))
      .map((key) => `${name}: ${key}`);
  });
  expect(unset).toEqual([]);
});
