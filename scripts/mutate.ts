// Puts one fault at a time into the built-in rules, and lists those that no spec notices:
//   pnpm mutate                                    every rule and shared helper
//   pnpm mutate useConst a11y                      these rules and groups
//   pnpm mutate rules/js/shared/merging.ts         a shared helper, against the specs of all rules
// It fails when more than a tenth survive.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { builtinLayout } from "../scaffold/project/layout.js";
import { loadRulesOrFail } from "../scaffold/project/load-rules.js";
import { writeSwitchableCopy } from "./mutate/copy.js";
import { printSurvivors, printTotals } from "./mutate/report.js";
import { selectTargets } from "./mutate/targets.js";
import { survivorsOf } from "./mutate/trials.js";

const MOST_SURVIVORS = 0.1;

const layout = builtinLayout(fileURLToPath(new URL("..", import.meta.url)));
const { sources, ruleFiles } = selectTargets(layout, process.argv.slice(2));
const copy = writeSwitchableCopy(layout, sources);
try {
  const rules = await loadRulesOrFail(ruleFiles.map((file) => ({ ...file, path: copy.pathOf(file.path) })));
  const survivors = await survivorsOf(copy.mutants, rules, layout);
  printSurvivors(survivors, layout.root);
  printTotals(copy.mutants, survivors);
  if (survivors.length > copy.mutants.length * MOST_SURVIVORS) process.exitCode = 1;
} finally {
  rmSync(copy.root, { recursive: true });
}
