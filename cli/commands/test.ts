import { displayPath, plural } from "../../report/terminal.js";
import { messageOf } from "../../scaffold/authoring-error.js";
import type { Layout } from "../../scaffold/project/layout.js";
import { locateLayouts } from "../../scaffold/project/locate.js";
import { describeProblem } from "../../testing/problem.js";
import type { RuleReport } from "../../testing/test-rule.js";
import { testRules } from "../../testing/test-rules.js";
import { colorDiff, palette } from "../colors.js";
import { defineCommand } from "../command.js";

export default defineCommand({
  flags: (yargs) =>
    yargs
      .positional("rules", { type: "string", array: true, default: [], describe: "Rules or groups; all by default" })
      .option("watch", { type: "boolean", default: false, describe: "Run again after every change" }),
  async run({ rules, watch }) {
    const layouts = await locateLayouts(process.cwd());
    if (watch) await keepTesting(layouts, rules);
    else if (!(await test(layouts, rules))) process.exitCode = 1;
  },
});

async function keepTesting(layouts: readonly Layout[], selectors: readonly string[]): Promise<never> {
  const { watchRules } = await import("../../scaffold/watch.js");
  const { generateSources } = await import("../../scaffold/generate/generate.js");
  return watchRules(layouts, async () => {
    if (process.stdout.isTTY) console.clear();
    await generateSources(layouts)
      .then(() => test(layouts, selectors))
      .catch((error: unknown) => console.error(messageOf(error)));
    console.log("Waiting for changes. Press Ctrl+C to stop.");
  });
}

/** Prints each failure as it is found, then the totals. Returns whether all passed. */
async function test(layouts: readonly Layout[], selectors: readonly string[]): Promise<boolean> {
  const reports: RuleReport[] = [];
  for await (const [name, report] of testRules(layouts, selectors)) {
    reports.push(report);
    printReport(name, report);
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
