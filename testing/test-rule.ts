import { type Layout, specFolderOf } from "../scaffold/project/layout.js";
import type { NamedRule, Variant } from "../scaffold/project/named-rules.js";
import { flawsInDeclaration, staleOptions } from "./declaration.js";
import { checkDocComment } from "./doc-examples.js";
import type { Problem } from "./problem.js";
import { compareSnapshot, snapshotPathOf } from "./snapshots/store.js";
import { gapsInSpecs, unusedOptions } from "./specs/coverage.js";
import { findSpecFiles } from "./specs/discovery.js";
import { runSpec, type SpecResult } from "./specs/run-spec.js";

export interface RuleReport {
  readonly problems: readonly Problem[];
  readonly specCount: number;
  /** The snapshots that did not exist before. */
  readonly written: readonly string[];
  readonly mismatchCount: number;
}

/** Checks a rule's declaration, doc examples and specs. With `ci`, nothing is written. */
export async function testRule(layout: Layout, rule: NamedRule, { ci = isCi() } = {}): Promise<RuleReport> {
  const problems = (await Promise.all(rule.variants.map((variant) => checkSource(layout, rule, variant)))).flat();
  const folder = specFolderOf(layout, rule);
  const results: SpecResult[] = [];
  const written: string[] = [];
  let mismatchCount = 0;
  for (const spec of findSpecFiles(folder)) {
    const result = await runSpec(rule, spec, folder);
    if (!result) continue;
    results.push(result);
    problems.push(...result.faults.map((fault) => ({ path: spec.path, ...fault })));
    if (result.snapshot === undefined) continue;

    const policy = { writesMissing: !ci && result.faults.length === 0, writesPending: !ci };
    const comparison = await compareSnapshot(spec.path, result.snapshot, policy);
    const path = snapshotPathOf(spec.path);
    if (comparison.status === "written") written.push(path);
    if (comparison.status === "missing" && ci) problems.push({ path, message: "This snapshot is missing." });
    if (comparison.status === "mismatched") {
      mismatchCount++;
      problems.push({ path, message: "The snapshot no longer matches.", evidence: comparison.diff });
    }
  }
  problems.push(
    ...gapsInSpecs(rule, results, folder),
    ...unusedOptions(results, folder),
    ...staleOptions(layout, rule),
  );
  return { problems, specCount: results.length, written, mismatchCount };
}

export function isCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI ?? "");
}

async function checkSource(layout: Layout, named: NamedRule, { rule, path }: Variant): Promise<Problem[]> {
  if (!path)
    return [{ path: layout.rules, message: `There is no ${named.name}.ts here to read the rule's docs from.` }];
  const flaws = await flawsInDeclaration(rule);
  return [...flaws.map((message) => ({ path, message })), ...(await checkDocComment(named, path))];
}
