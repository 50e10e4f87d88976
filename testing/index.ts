import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "../analyzer/plugin.js";
import { layoutAt } from "../scaffold/project/locate.js";
import { namedRulesOf } from "../scaffold/project/named-rules.js";
import { findRuleFiles } from "../scaffold/project/rule-files.js";
import { describeProblem } from "./problem.js";
import { testRule } from "./test-rule.js";

/** Everything that `ecotone test` checks about one rule. */
export interface RuleTest {
  /** `<group>/<rule>`. */
  readonly name: string;
  /** Rejects with an error that lists every problem. */
  readonly run: () => Promise<void>;
}

/**
 * One test for each rule of `plugin`, for any test runner. `folder` is the one that holds `rules/` and `tests/specs/`.
 *
 * ```ts
 * for (const { name, run } of ruleTests(plugin, new URL("..", import.meta.url))) test(name, run);
 * ```
 */
export function ruleTests(plugin: Plugin, folder: string | URL): RuleTest[] {
  const layout = layoutAt(folder instanceof URL ? fileURLToPath(folder) : folder, plugin.name);
  return namedRulesOf([plugin], findRuleFiles(layout)).map((rule) => ({
    name: `${rule.group}/${rule.name}`,
    async run(): Promise<void> {
      const { problems } = await testRule(layout, rule);
      if (problems.length === 0) return;
      throw new Error(problems.map((problem) => describeProblem(problem, (path) => relative("", path))).join("\n"));
    },
  }));
}
