import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../files/read.js";
import { writeAtomically } from "../files/write.js";
import { ConfigurationError } from "../problem.js";
import { BASELINE_NAME } from "./name.js";

/** One known finding: the file's path from the project's root, the category, and a fingerprint of its line. */
export type BaselineEntry = readonly [path: string, category: string, fingerprint: string];

const VERSION = 1;
const HEADER = JSON.stringify({ format: "ecotone-baseline", version: VERSION });
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;

/** The entries of the project's baseline, in any order; none when it has no baseline. Throws `ConfigurationError`. */
export function readBaseline(root: string): BaselineEntry[] {
  const path = join(root, BASELINE_NAME);
  if (!existsSync(path)) return [];
  const text = readOrExplain(path);
  const entries: BaselineEntry[] = [];
  let hasHeader = false;
  for (const { 0: line, index: start } of text.matchAll(/\S[^\r\n]*/g)) {
    const value = parseLine(line);
    if (hasHeader && isEntry(value)) {
      entries.push(value);
      continue;
    }
    const fault = headerFault(line, value, hasHeader);
    if (fault) throw baselineError({ ...fault, path, text, start, end: start + line.length });
    hasHeader = true;
  }
  return entries;
}

/** One sorted line per finding and no totals, so that branches that fix different findings merge by themselves. */
export function writeBaseline(root: string, entries: readonly BaselineEntry[]): void {
  const lines = entries.map((entry) => JSON.stringify(entry)).sort();
  writeAtomically(join(root, BASELINE_NAME), `${[HEADER, ...lines].join("\n")}\n`);
}

function readOrExplain(path: string): string {
  try {
    return readText(path).text;
  } catch (error) {
    throw baselineError({ path, message: `The baseline cannot be read. ${(error as Error).message}` });
  }
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function isEntry(value: unknown): value is BaselineEntry {
  return Array.isArray(value) && value.length === 3 && value.every((item) => typeof item === "string");
}

/** A merge of two new baselines may repeat the header. */
function headerFault(line: string, value: unknown, hasHeader: boolean): { message: string; help: string } | undefined {
  const { format, version } = (value ?? {}) as { format?: unknown; version?: unknown };
  if (format === "ecotone-baseline" && version === VERSION) return undefined;
  if (format === "ecotone-baseline") {
    return {
      message: `The baseline has version ${version}, and this Ecotone reads ${VERSION}.`,
      help: "Update Ecotone.",
    };
  }
  if (CONFLICT_MARKER.test(line)) {
    const help = "Keep the lines of both sides, then run `ecotone baseline --prune`.";
    return { message: "The baseline has an unresolved merge conflict.", help };
  }
  return {
    message: hasHeader ? "This is not a baseline entry." : `A baseline starts with the line ${HEADER}.`,
    help: "Restore the file from version control, or delete it and run `ecotone baseline`.",
  };
}

function baselineError(problem: Omit<ConfigurationError["problems"][number], "category" | "severity">): Error {
  return new ConfigurationError([{ category: "baseline", severity: "error", ...problem }]);
}
