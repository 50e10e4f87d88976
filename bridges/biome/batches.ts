import { relative, resolve, sep } from "node:path";
import { groupBy } from "../../analyzer/grouping.js";
import type { Installation } from "./installation.js";
import { BiomeError, execute } from "./process.js";
import { type Entry, entriesIn, messageOf, pathOf, severityOf } from "./report.js";

/** A project as Biome sees it. Paths are absolute. */
export interface BiomeProject {
  readonly installation: Installation;
  readonly root: string;
  /** The root or a directory below it. Biome looks for an .editorconfig from here. */
  readonly cwd: string;
  /** The configuration's file, when Biome would not find it by itself. */
  readonly configPath: string | undefined;
  /** The seconds that one run may take. */
  readonly timeout: number | undefined;
}

export interface Command {
  /** Its name and its flags. */
  readonly args: readonly string[];
  /** How many times as long as usual it may take. */
  readonly patience?: number;
}

const FLAGS = ["--reporter=json", "--colors=off", "--max-diagnostics=none", "--no-errors-on-unmatched"];
const BASE_SECONDS = 30;
const FILES_PER_SECOND = 10;
/** The characters that a command line may have, with room to spare. */
const COMMAND_LENGTH = process.platform === "win32" ? 30_000 : 500_000;
const ABOUT_CODE = /^(?:lint|assist|plugin|parse|format|suppressions)\b/;

/** Runs the command on the files, and sorts its report by them. Rejects with a `BiomeError`. */
export async function entriesByFile(
  project: BiomeProject,
  { args, patience = 1 }: Command,
  paths: readonly string[],
): Promise<Map<string, Entry[]>> {
  const command = [...args, ...FLAGS, ...(project.configPath ? [`--config-path=${project.configPath}`] : [])];
  const found = new Map<string, Entry[]>();
  for (const batch of batchesOf(paths, project.cwd, COMMAND_LENGTH - command.join(" ").length)) {
    const seconds = patience * (project.timeout ?? BASE_SECONDS + batch.length / FILES_PER_SECOND);
    for (const [path, entries] of await runBatch(project, command, batch, seconds)) found.set(path, entries);
  }
  return found;
}

async function runBatch(
  project: BiomeProject,
  command: readonly string[],
  paths: readonly string[],
  seconds: number,
): Promise<Map<string, Entry[]>> {
  const { installation, cwd } = project;
  const names = new Map(paths.map((path) => [path, `.${sep}${relative(cwd, path)}`]));
  const exit = await execute(installation, [...command, ...names.values()], cwd, seconds);
  const found = groupBy(entriesIn(exit), (entry) => resolve(cwd, pathOf(entry) ?? ""));
  let others = [...found].flatMap(([path, entries]) => (names.has(path) ? [] : entries));

  // The report replaces some characters in a name, and then only a file that is alone in its run can be told.
  const unusual = paths.filter((path) => /[^ -~]/.test(names.get(path) ?? ""));
  const isAboutCode = ({ category = "" }: Entry): boolean => ABOUT_CODE.test(category);
  if (unusual.length > 0 && others.some(isAboutCode)) {
    for (const path of unusual) {
      const entries =
        paths.length > 1 ? (await runBatch(project, command, [path], seconds)).get(path) : others.filter(isAboutCode);
      found.set(path, entries ?? []);
    }
    others = others.filter((entry) => !isAboutCode(entry));
  }

  // Biome itself passes over some trouble with other files, but never a panic.
  const errors = others.filter((entry) =>
    exit.isSuccess ? entry.category === "internalError/panic" : severityOf(entry) === "error",
  );
  if (errors.length === 0) return found;
  throw new BiomeError(
    "failed",
    errors.map((each) => `${pathOf(each) ?? each.category}: ${messageOf(each)}`).join("\n"),
  );
}

/** As few as the length of a command line allows: one, but for many thousands of files. */
function batchesOf(paths: readonly string[], cwd: string, room: number): string[][] {
  const batches: string[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const path of paths) {
    const length = Buffer.byteLength(relative(cwd, path)) + '"./" '.length;
    if (used + length > room) {
      batches.push([]);
      used = 0;
    }
    batches.at(-1)?.push(path);
    used += length;
  }
  return batches;
}
