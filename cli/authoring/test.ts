import { displayPath, plural } from "../../report/terminal.js";
import type { Layout } from "../../scaffold/project/layout.js";
import { loadRules } from "../../scaffold/project/load-rules.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { selectRuleFiles } from "../../scaffold/project/selection.js";
import { describeProblem } from "../../testing/problem.js";
import { type RuleReport, testRule } from "../../testing/test-rule.js";
import { colorDiff, palette } from "./colors.js";

export async function run({ rules, watch }: { rules: readonly string[]; watch: boolean }): Promise<void> {
  const layouts = await locateLayouts(process.cwd());
  if (watch) return (await import("../../scaffold/watch.js")).watchRules(layouts, () => testRules(layouts, rules));
  if (!(await testRules(layouts, rules))) process.exitCode = 1;
}

/** Prints each failure as it is found, then the totals. Returns whether all passed. */
async function testRules(layouts: readonly Layout[], selectors: readonly string[]): Promise<boolean> {
  const reports: RuleReport[] = [];
  const add = ({ group, name }: { group: string; name: string }, report: RuleReport): void => {
    reports.push(report);
    printReport(`${group}/${name}`, report);
  };
  for (const { layout, files } of selectRuleFiles(layouts, selectors)) {
    const { rules, failures } = await loadRules(files);
    for (const { file, message } of failures) {
      const problem = { path: file.path, message: "The rule cannot be loaded.", evidence: message };
      add(file, { problems: [problem], specCount: 0, written: [], mismatchCount: 0 });
    }
    // Without one of its languages, a rule's specs would fail for no reason of their own.
    const whole = rules.filter(({ name }) => !failures.some(({ file }) => file.name === name));
    for (const rule of whole) add(rule, await testRule(layout, rule));
  }
  printTotals(reports);
  return reports.every(({ problems }) => problems.length === 0);
}

function printReport(name: string, { problems, written }: RuleReport): void {
  for (const path of written) console.log(`Wrote ${displayPath(path)}`);
  if (problems.length === 0) return;
  console.log(`${palette.error("FAIL")} ${palette.bold(name)}`);
  for (const { evidence, ...problem } of problems) {
    const shown = evidence?.startsWith("@@") ? colorDiff(evidence) : evidence;
    console.log(describeProblem({ ...problem, evidence: shown }, displayPath));
  }
}

function printTotals(reports: readonly RuleReport[]): void {
  const failed = reports.filter(({ problems }) => problems.length > 0).length;
  const specs = reports.reduce((total, { specCount }) => total + specCount, 0);
  const outcome = failed === 0 ? palette.added("all passed") : palette.error(`${plural(failed, "rule")} failed`);
  console.log(`Tested ${plural(reports.length, "rule")} with ${plural(specs, "spec")}: ${outcome}.`);
  if (reports.some(({ written }) => written.length > 0)) console.log("Read the new snapshots before you commit them.");
  if (reports.some(({ mismatchCount }) => mismatchCount > 0)) {
    console.log("If the changes are right, take them with `ecotone snapshots review` or `ecotone snapshots accept`.");
  }
}
