import { cpSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import * as source from "../api/index.js";
import * as bundle from "../dist/api.js";
import { builtinPlugins } from "../rules/registry.generated.js";
import { namedRulesOf } from "../scaffold/project/named-rules.js";
import { configurationWith } from "../scaffold/trial/configuration.js";
import { findSpecFiles } from "../testing/specs/discovery.js";
import { sandbox } from "./host/sandbox.js";

const SPECS = "tests/specs";
const rules = namedRulesOf(builtinPlugins);

/** Switches the rule on in its own spec folder, with the options of each input that has some. */
function overridesOf(rule) {
  const folder = join(SPECS, rule.group, rule.name);
  const override = (pattern, setting) => ({ includes: [pattern], ...configurationWith(rule, setting) });
  const withOptions = findSpecFiles(folder).flatMap(({ path, optionsPath }) => {
    const { options } = optionsPath ? parse(readFileSync(optionsPath, "utf8")) : {};
    return options ? override(relative(SPECS, path).replace(/[^\w./-]+/g, "*"), { options }) : [];
  });
  return [override(`${rule.group}/${rule.name}/**`, {}), ...withOptions];
}

async function lintWith({ openProject }, cwd) {
  const project = await openProject({ cwd });
  const { files } = await project.lintFiles(["."], { assist: true }).finally(() => project.close());
  return files.flatMap(({ path, diagnostics }) => diagnostics.map((each) => ({ path: relative(cwd, path), ...each })));
}

// The command line has a patched parser and loads rules through stand-ins, and the specs run on neither.
test("the bundles find in every spec what the source finds", { timeout: 240_000 }, async () => {
  const project = sandbox();
  cpSync(SPECS, project.root, { recursive: true, filter: (path) => !/(?:\.snap|biome\.jsonc?)$/.test(path) });
  project.write({
    "biome.json": {
      formatter: { enabled: false },
      linter: { rules: { preset: "none" } },
      assist: { actions: { preset: "none" } },
      graphql: { assist: { enabled: true } },
      overrides: rules.flatMap(overridesOf),
    },
  });

  const expected = await lintWith(source, project.root);
  const reporting = new Set(expected.map(({ category }) => category.split("/").at(-1)));
  const silent = rules.map(({ name }) => name).filter((name) => !reporting.has(name));
  // The inputs of these two are configurations, which would govern the run.
  expect(silent).toEqual(["noBiomeFirstException", "useBiomeIgnoreFolder"]);
  expect(await lintWith(bundle, project.root)).toEqual(expected);

  const { diagnostics } = JSON.parse(project.run("check --reporter=rdjson").stdout);
  const summary = (path, line, category, message, hasFix) => `${path}:${line} ${category} ${message} ${hasFix}`;
  expect(
    diagnostics.map(({ location, code, message, suggestions }) =>
      summary(location.path, location.range?.start.line, code.value, message, suggestions !== undefined),
    ),
  ).toEqual(
    expected.map(({ path, from, category, message, fix }) => summary(path, from?.line, category, message, !!fix)),
  );
});
