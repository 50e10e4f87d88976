import type { InferredOptionTypes, Options } from "yargs";
import { REPORTER_NAMES } from "../../report/settings.js";
import type { Shard } from "../../workspace/index.js";

function toggle(describe: string): { type: "boolean"; describe: string } {
  return { type: "boolean", describe };
}

/** A flag with one value. When it is repeated, as by `npm run lint -- --flag=other`, the last one counts. */
function value<Value>(describe: string, parse: (text: string) => Value) {
  const coerce = (given: string | string[]): Value => parse(String([given].flat().at(-1)));
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

export function text(describe: string) {
  return value(describe, String);
}

export function choice<const Choice extends string>(name: string, choices: readonly Choice[], describe: string) {
  return value(`${describe}: ${choices.join(", ")}`, (given) => {
    if (choices.includes(given as Choice)) return given as Choice;
    throw new Error(`--${name} takes ${choices.join(", ")}, not "${given}".`);
  });
}

export function wholeNumber(name: string, greatest: number, describe: string) {
  return value(describe, (given) => {
    if (/^\d+$/.test(given) && Number(given) <= greatest) return Number(given);
    throw new Error(`--${name} takes a whole number up to ${greatest}, not "${given}".`);
  });
}

function list(describe: string) {
  return { type: "string", array: true, requiresArg: true, describe } as const;
}

function parseLimit(given: string): number {
  if (given === "none") return Number.POSITIVE_INFINITY;
  if (/^\d+$/.test(given)) return Number(given);
  throw new Error(`--max-diagnostics takes a whole number or "none", not "${given}".`);
}

export const projectFlags = {
  "config-path": text("The configuration file, or its directory; turns off the search for one"),
  colors: choice("colors", ["off", "force"], "Whether to colour the output"),
} satisfies Record<string, Options>;

export const reportFlags = {
  reporter: { ...list("How to report; may be repeated"), choices: REPORTER_NAMES },
  "reporter-file": list("Write the preceding --reporter's output to this file"),
  "max-diagnostics": value('How many diagnostics the terminal shows, or "none" (default: 20)', parseLimit),
  "diagnostic-level": choice("diagnostic-level", ["info", "warn", "error"], "The lowest severity that counts"),
  "error-on-warnings": toggle("Exit with 1 when there are warnings"),
  "errors-on-unmatched": toggle("With --no-errors-on-unmatched, finding no file is not an error"),
  "skip-parse-errors": toggle("Pass over files with syntax errors"),
  verbose: toggle("Also list the files that were checked, fixed and passed over"),
} satisfies Record<string, Options>;

function parseShard(given: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  if (index >= 1 && index <= count) return { index, count };
  throw new Error(`--shard takes a part and the number of parts, such as 2/4, not "${given}".`);
}

export const batchFlags = {
  cache: toggle("With --no-cache, neither use nor store the results of earlier runs"),
  "cache-location": text("The cache's directory (default: node_modules/.cache/ecotone)"),
  threads: wholeNumber("threads", 256, "How many threads to use (default: as many as pay)"),
} satisfies Record<string, Options>;

export const speedFlags = {
  ...batchFlags,
  shard: value("Only this part of the files, such as 2/4", parseShard),
  "use-server": toggle("Let the daemon do the work, and start it if need be"),
  "profile-rules": toggle("Print the time and the calls of each rule and service"),
} satisfies Record<string, Options>;

export const changedFlags = {
  changed: toggle("Only files with commits since vcs.defaultBranch or --since"),
  since: text("The Git revision that --changed compares with"),
} satisfies Record<string, Options>;

export const localFlags = {
  write: { ...toggle("Write the changes to the files"), alias: "fix" },
  staged: toggle("Only files that are staged in Git"),
  "stdin-file-path": text("Read standard input as if it were this file, and print the result"),
  watch: toggle("Run again when a file, the configuration or a plugin changes"),
} satisfies Record<string, Options>;

export const ruleFlags = {
  only: list('Run only this rule, group or domain, or "plugin"; may be repeated'),
  skip: list('Leave out this rule, group or domain, or "plugin"; may be repeated'),
} satisfies Record<string, Options>;

export const baselineFlags = {
  baseline: toggle("With --no-baseline, also report the findings that the baseline records"),
} satisfies Record<string, Options>;

export const unsafeFlags = {
  unsafe: toggle("With --write, apply unsafe fixes too"),
} satisfies Record<string, Options>;

export const suppressFlags = {
  suppress: toggle("Write a suppression comment for every finding"),
  reason: text("The reason that --suppress gives"),
} satisfies Record<string, Options>;

export const checkFlags = {
  "enforce-assist": choice("enforce-assist", ["true", "false"], "Whether a pending assist is an error"),
} satisfies Record<string, Options>;

const WEEK_SECONDS = 7 * 24 * 60 * 60;

export const daemonFlags = {
  "idle-timeout": wholeNumber(
    "idle-timeout",
    WEEK_SECONDS,
    "Exit after this many seconds without a run (default: 1800)",
  ),
} satisfies Record<string, Options>;

type AllFlags = typeof projectFlags &
  typeof reportFlags &
  typeof speedFlags &
  typeof changedFlags &
  typeof localFlags &
  typeof ruleFlags &
  typeof baselineFlags &
  typeof unsafeFlags &
  typeof suppressFlags &
  typeof checkFlags;

/** The arguments of the commands that process files. Each command accepts only some of them. */
export type Flags = Partial<InferredOptionTypes<AllFlags>> & {
  readonly "vcs-default-branch"?: string;
  readonly paths?: readonly string[];
  readonly _?: readonly (string | number)[];
};
