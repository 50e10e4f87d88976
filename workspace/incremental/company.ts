import { relative } from "node:path";
import type { SharedService, SharedValue } from "../../analyzer/host.js";
import { hashOf } from "../files/fingerprints.js";

/**
 * Which files a run has, and their texts. A result rests on all of that when its rules may remember one file while they
 * lint the next. Asking for the service also keeps such a file on the main thread, in its turn.
 */
export const company: SharedService<SharedValue> = {
  name: "company",
  spansFiles: true,
  start(host) {
    const answers = new WeakMap<readonly string[], string>();
    return {
      update() {},
      answer() {
        const paths = host.run();
        const versions = (): string[] =>
          paths.map((path) => relative(host.root, path) + host.notebook?.versionOf(path));
        if (!answers.has(paths)) answers.set(paths, hashOf(versions().join("\0")));
        return answers.get(paths) as string;
      },
    };
  },
};
