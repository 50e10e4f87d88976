// Finds calls of ESLint in a shell command, and turns them into calls of Ecotone.

import { CALL_PREFIX } from "./commands.js";

const CALL = new RegExp(`${CALL_PREFIX}eslint(?=$|[ ;&|)])([^;&|)]*?)(?= *(?:$|[;&|)]))`, "g");
const MENTION = /(?:^|[\s;&|("'`]|\.bin\/)eslint(?:$|[\s;&|)"'`])/m;
const PLAIN_PATH = /^(?!-)[\w./@-]+$/;

/** Each flag of ESLint's that has a counterpart, or that Ecotone has no need of. */
const FLAGS: readonly (readonly [pattern: RegExp, replacement: string])[] = [
  [/ --fix(?= |$)/, " --write"],
  [/ --max-warnings[= ]0(?= |$)/, " --error-on-warnings"],
  [/ --quiet(?= |$)/, " --diagnostic-level=error"],
  [/ --no-error-on-unmatched-pattern(?= |$)/, " --no-errors-on-unmatched"],
  [/ --(?:cache-location|cache-strategy|concurrency)[= ][\w./-]+(?= |$)| --(?:cache|no-warn-ignored)(?= |$)/g, ""],
];

/** The command with Ecotone in the place of ESLint, wherever all of its arguments carry over. */
export function withEcotoneForEslint(command: string, isAlone: boolean): string {
  return command.replace(CALL, (whole, directory: string, given: string) => {
    const others = FLAGS.reduce((rest, [pattern]) => rest.replace(pattern, ""), given).split(" ");
    if (!others.every((word) => word === "" || PLAIN_PATH.test(word))) return whole;
    const rest = FLAGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), given);
    return `${directory}ecotone lint${isAlone ? "" : " --only=eslint"}${rest}`;
  });
}

export function callsEslint(text: string): boolean {
  return MENTION.test(text);
}
