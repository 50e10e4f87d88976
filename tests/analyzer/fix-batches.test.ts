import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { analyze } from "../../analyzer/analyze.js";
import { applyEdits } from "../../analyzer/edits/edit.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { runPass } from "../../analyzer/fixes/pass.js";
import { categoryOf } from "../../analyzer/plugin.js";
import { activate, RuleSet } from "../../analyzer/rule-set.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { root as packageRoot } from "../../scripts/staleness.js";
import { sourceOf } from "./harness.js";

vi.mock("../../analyzer/fixes/pass.js", { spy: true });

const allRules = new RuleSet(
  builtinPlugins.flatMap((plugin) =>
    plugin.rules
      .filter((rule) => rule.action && !rule.query.spansFiles && !rule.domains?.includes("types"))
      .map((rule) => activate(rule, categoryOf(plugin, rule))),
  ),
  { statusOf: () => "runs", nearest() {} },
);

const folder = join(packageRoot, "tests/specs");
const specs = readdirSync(folder, { recursive: true })
  .filter((name) => /invalid[^/\\]*\.(?:[cm]?[jt]sx?|css|graphql|json|vue|svelte)$/.test(name) && !/options/.test(name))
  .sort()
  .map((name) => ({ name, text: readFileSync(join(folder, name), "utf8") }));

const withoutLayout = (text) => text.replace(/\s/g, "");

/** Applies a pass's fixes singly. Each is asked of its rule again, for the text that the one before left. */
function oneAtATime(source, parse, applied) {
  const rules = allRules.filter(({ category }) => category === applied[0].category);
  const effectOf = (text, { edits }) =>
    withoutLayout(edits.map((edit) => `${text.slice(edit.start, edit.end)}→${edit.text}`).join());
  let { text } = source;
  for (const [index, { fix }] of applied.entries()) {
    const goal = applyEdits(
      source.text,
      applied
        .slice(0, index + 1)
        .flatMap((finding) => finding.fix.edits)
        .sort((left, right) => left.start - right.start),
    );
    const next = analyze(parse({ ...source, text }), rules, { wantsFix: () => true })
      .filter((fresh) => fresh.fix && effectOf(text, fresh.fix) === effectOf(source.text, fix))
      .map((fresh) => applyEdits(text, fresh.fix.edits))
      .find((result) => withoutLayout(result) === withoutLayout(goal));
    expect(next, `${applied[0].category} no longer offers fix ${index + 1} of its pass in:\n${text}`).toBeDefined();
    text = next;
  }
  return text;
}

async function expectSameAsSingleFixes({ name, text }, upTo) {
  const source = sourceOf(text, { name });
  const parse = await fileTypeOf(source.path).loadParser();
  runPass.mockClear();
  const result = fixSource(source, parse, allRules, { upTo });

  // A rollback starts again from the original.
  const start = runPass.mock.calls.findLastIndex(([before]) => before.source === source);
  const passes = result.appliedCount > 0 ? runPass.mock.results.slice(start).map(({ value }) => value) : [];
  let before = source;
  for (const { revision, applied } of passes) {
    expect(withoutLayout(oneAtATime(before, parse, applied))).toBe(withoutLayout(revision.source.text));
    before = revision.source;
  }
  expect(result.text).toBe(before.text);
  return result;
}

test("with all rules on, each spec is fixed as single fixes would, and nothing is rolled back", async () => {
  const faults = [];
  let appliedCount = 0;
  for (const spec of specs) {
    const result = await expectSameAsSingleFixes(spec, "unsafe");
    const rollbacks = result.findings.filter(({ category }) => category.startsWith("internalError/"));
    faults.push(...rollbacks.map(({ message }) => `${spec.name}: ${message}`));
    appliedCount += result.appliedCount;
  }
  expect(faults).toEqual([]);
  expect(appliedCount).toBeGreaterThan(specs.length);
}, 180_000);

test("so is any mixture of specs", async () => {
  const scripts = specs.filter(({ name }) => extname(name) === ".js");
  const mixture = fc.array(fc.constantFrom(...scripts), { minLength: 2, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(mixture, fc.constantFrom("safe", "unsafe"), async (parts, upTo) => {
      await expectSameAsSingleFixes({ name: "mixed.js", text: parts.map(({ text }) => text).join(";\n") }, upTo);
    }),
    { seed: 13, numRuns: 60 },
  );
});
