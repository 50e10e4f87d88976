import { displayPath } from "../report/terminal.js";
import { AuthoringError } from "../scaffold/authoring-error.js";
import { filesUnder } from "../scaffold/project/folders.js";
import { type Layout, specFolderOf } from "../scaffold/project/layout.js";
import { loadRulesOrFail } from "../scaffold/project/load-rules.js";
import type { RuleFile } from "../scaffold/project/rule-files.js";
import type { Transaction } from "../scaffold/transaction.js";
import { describeProblem } from "./problem.js";
import { snapshotPathOf } from "./snapshots/store.js";
import { testRule } from "./test-rule.js";

/** Throws unless the rule in `files` passes its tests. Given a transaction, it writes the missing snapshots, in CI too. */
export async function assertPassing(layout: Layout, files: readonly RuleFile[], writer?: Transaction): Promise<void> {
  for (const rule of await loadRulesOrFail(files)) {
    for (const input of filesUnder(specFolderOf(layout, rule))) writer?.protect(snapshotPathOf(input));
    const { problems } = await testRule(layout, rule, { ci: !writer });
    if (problems.length === 0) continue;
    const details = problems.map((problem) => describeProblem(problem, displayPath));
    throw new AuthoringError([`${rule.name} fails its tests, so nothing was changed.`, ...details].join("\n"));
  }
}
