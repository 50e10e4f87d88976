import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Destination, ReporterName, ReportSettings } from "../../report/settings.js";
import {
  cacheOnDisk,
  type DiskHome,
  type Selection,
  type Task,
  UsageError,
  type WorkspaceOptions,
} from "../../workspace/index.js";
import { configurationFrom } from "../flags/configuration-flags.js";
import type { Flags } from "../flags/flags.js";

type OptionsWithDisk = WorkspaceOptions & { readonly cacheHome: DiskHome | undefined };

export type FileCommandName = "lint" | "check" | "ci" | "format";

/** What the arguments of a command that processes files come to. */
export interface Plan {
  readonly command: FileCommandName;
  readonly flags: Flags;
  readonly task: Task;
  readonly workspace: OptionsWithDisk;
  readonly selection: Selection;
  readonly report: ReportSettings;
}

const DEFAULT_LIMIT = 20;
const DEFAULT_REASON = "ignored using `--suppress`";

const EXCLUSIVE: readonly (readonly [keyof Flags, keyof Flags])[] = [
  ["write", "suppress"],
  ["staged", "changed"],
  ["watch", "stdin-file-path"],
  ["watch", "write"],
  ["watch", "suppress"],
];

export function planOf(command: FileCommandName, flags: Flags): Plan {
  assertConsistent(flags);
  return {
    command,
    flags,
    task: taskOf(command, flags),
    workspace: workspaceOptionsOf(flags),
    selection: {
      paths: pathsOf(flags),
      git: flags.staged ? "staged" : flags.changed ? "changed" : undefined,
      since: flags.since ?? flags["vcs-default-branch"],
      shard: flags.shard,
    },
    report: {
      command,
      verb: command === "format" && flags.write ? "Formatted" : "Checked",
      destinations: destinationsOf(command, process.argv),
      level: flags["diagnostic-level"] ?? "info",
      limit: flags["max-diagnostics"] ?? DEFAULT_LIMIT,
      verbose: flags.verbose ?? false,
      failsOnWarnings: flags["error-on-warnings"] ?? false,
      describeRules: async (rules) => (await import("../../scaffold/describe-rules.js")).describeRules(rules),
    },
  };
}

export function workspaceOptionsOf(flags: Flags): OptionsWithDisk {
  const location = flags["cache-location"];
  const stdinPath = flags["stdin-file-path"];
  return {
    cwd: process.cwd(),
    configPath: flags["config-path"],
    flags: configurationFrom(flags),
    only: flags.only,
    skip: flags.skip,
    virtualPath: stdinPath === undefined || existsSync(stdinPath) ? undefined : stdinPath,
    ignoresBaseline: flags.baseline === false,
    cacheHome: flags.cache === false ? undefined : cacheOnDisk(location === undefined ? undefined : resolve(location)),
  };
}

/** The paths that were named, those after `--` included. */
export function pathsOf(flags: Flags): string[] {
  const paths = [...(flags.paths ?? []), ...(flags._ ?? []).slice(1).map(String)];
  return paths.length > 0 ? paths : ["."];
}

function assertConsistent(flags: Flags): void {
  for (const [one, other] of EXCLUSIVE) {
    if (flags[one] && flags[other]) throw new UsageError(`--${one} and --${other} cannot be used together.`);
  }
  if (flags.since !== undefined && !flags.changed) throw new UsageError("--since needs --changed.");
  if (flags.reason === undefined) return;
  if (!flags.suppress) throw new UsageError("--reason needs --suppress.");
  if (flags.reason.trim() === "" || /[\r\n\u2028\u2029]|\*\/|<\/(script|style)/i.test(flags.reason)) {
    throw new UsageError("--reason must be one line of text that can stand in a comment.");
  }
}

function taskOf(command: FileCommandName, flags: Flags): Task {
  return {
    lint: command !== "format",
    assist: command === "check" || command === "ci",
    format: command !== "lint",
    fix: flags.write ? (flags.unsafe ? "unsafe" : "safe") : undefined,
    suppress: flags.suppress ? (flags.reason?.trim() ?? DEFAULT_REASON) : undefined,
    relaxAssists: flags["enforce-assist"] === "false",
    skipParseErrors: flags["skip-parse-errors"],
  };
}

/** A `--reporter-file` belongs to the `--reporter` beside it, which only the order of the raw arguments tells. */
function destinationsOf(command: FileCommandName, args: readonly string[]): Destination[] {
  const pairs: { reporter?: ReporterName; file?: string }[] = [];
  for (const [index, arg] of args.entries()) {
    if (arg === "--") break;
    const [, flag, value = args[index + 1]] = /^--(reporter(?:-file)?)(?:=(.*))?$/s.exec(arg) ?? [];
    if (!flag) continue;
    const key = flag === "reporter" ? "reporter" : "file";
    const last = pairs.at(-1);
    if (last && last[key] === undefined) Object.assign(last, { [key]: value });
    else pairs.push({ [key]: value });
  }
  const given = (pairs.length > 0 ? pairs : [{}]).map((pair): Destination => ({ reporter: "default", ...pair }));
  const annotates = command === "ci" && process.env.GITHUB_ACTIONS === "true" && pairs.every(({ file }) => file);
  return annotates ? [...given, { reporter: "github" }] : given;
}
