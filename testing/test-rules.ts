import type { Layout } from "../scaffold/project/layout.js";
import { loadRules } from "../scaffold/project/load-rules.js";
import { selectRuleFiles } from "../scaffold/project/selection.js";
import { type RuleReport, testRule } from "./test-rule.js";

/** Tests the selected rules one by one. Each report comes with its rule's `group/name`. */
export async function* testRules(
  layouts: readonly Layout[],
  selectors: readonly string[],
): AsyncGenerator<[name: string, report: RuleReport]> {
  for (const { layout, files } of selectRuleFiles(layouts, selectors)) {
    const { rules, failures } = await loadRules(files);
    for (const { file, message } of failures) {
      const problem = { path: file.path, message: "The rule cannot be loaded.", evidence: message };
      yield [`${file.group}/${file.name}`, { problems: [problem], specCount: 0, written: [], mismatchCount: 0 }];
    }
    // Without one of its languages, a rule's specs would fail for no reason of their own.
    const whole = rules.filter(({ name }) => !failures.some(({ file }) => file.name === name));
    for (const rule of whole) yield [`${rule.group}/${rule.name}`, await testRule(layout, rule)];
  }
}
