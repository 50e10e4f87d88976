import { DirectoryWatcher } from "../workspace/index.js";
import { foldersUnder } from "./project/folders.js";
import type { Layout } from "./project/layout.js";

/** What a run writes itself. */
const OWN_OUTPUT = /\.snap\.new$|(?:^|\.)generated\.ts$/;

/** Calls `run` now, and again after each change to a rule, an options schema or a spec. */
export async function watchRules(layouts: readonly Layout[], run: () => Promise<void>): Promise<never> {
  const roots = layouts.flatMap(({ rules, options, specs }) => [rules, options, specs]);
  const watcher = new DirectoryWatcher((name) => !OWN_OUTPUT.test(name));
  for (;;) {
    for (const folder of roots.flatMap(foldersUnder)) watcher.add(folder);
    await run();
    await watcher.nextChanges();
  }
}
