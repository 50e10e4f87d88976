import { expect } from "vitest";
import { analyze } from "../../analyzer/analyze.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { ruleSet, sourceOf, summary } from "../analyzer/harness.js";

export async function parseAs(name, text, configuration = {}) {
  const parse = await fileTypeOf(name).loadParser();
  return parse(sourceOf(text, { name, configuration }));
}

/** `line:rule` for each finding, or `line:parse`. */
export async function lintAs(name, text, rules = [], configuration = {}) {
  const findings = analyze(await parseAs(name, text, configuration), ruleSet(...rules));
  return summary(text, findings).map((entry) => entry.replace("lint/test/", ""));
}

/** The text after fixes, which must leave nothing to report. */
export async function fixAs(name, text, ...rules) {
  const parse = await fileTypeOf(name).loadParser();
  const result = fixSource(sourceOf(text, { name }), parse, ruleSet(...rules), { upTo: "unsafe" });
  expect(result.findings).toEqual([]);
  return result.text;
}
