import { watch } from "node:fs";
import { messageOf } from "./authoring-error.js";
import { generateSources } from "./generate/generate.js";
import { foldersUnder } from "./project/folders.js";
import type { Layout } from "./project/layout.js";

/** Editors save in several steps. */
const SETTLE_MS = 80;
/** What a run writes itself. */
const OWN_OUTPUT = /\.snap\.new$|(?:^|\.)generated\.ts$/;

/** Runs `test` now, and again after each change to a rule, an options schema or a spec. */
export async function watchRules(layouts: readonly Layout[], test: () => Promise<unknown>): Promise<void> {
  const roots = layouts.flatMap(({ rules, options, specs }) => [rules, options, specs]);
  for (;;) {
    const changed = nextChange(roots.flatMap(foldersUnder));
    if (process.stdout.isTTY) console.clear();
    await generateSources(layouts)
      .then(test)
      .catch((error: unknown) => console.error(messageOf(error)));
    console.log("Waiting for changes. Press Ctrl+C to stop.");
    await changed;
  }
}

/** Each folder is watched by itself: a recursive watch on Linux loses a file that is saved by renaming. */
function nextChange(folders: readonly string[]): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      for (const watcher of watchers) watcher.close();
      setTimeout(resolve, SETTLE_MS);
    };
    const onChange = (_event: string, name: string | null): void => {
      if (!OWN_OUTPUT.test(name ?? "")) finish();
    };
    const watchers = folders.map((folder) => watch(folder, onChange).on("error", finish));
  });
}
