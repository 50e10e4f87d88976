import type { Severity } from "../analyzer/rule.js";

/** How a run is reported. */
export interface ReportSettings {
  /** The command's name, for reports that repeat it. */
  readonly command: string;
  /** What was done to each file, in the closing lines. */
  readonly verb: "Checked" | "Formatted";
  readonly destinations: readonly Destination[];
  /** The lowest severity that counts. */
  readonly level: Severity;
  /** How many diagnostics the terminal shows. */
  readonly limit: number;
  readonly verbose: boolean;
  readonly failsOnWarnings: boolean;
  /** The documentation of rules, by category. Each category comes with a directory in which its rule has run. */
  readonly describeRules?: (directories: ReadonlyMap<string, string>) => Promise<ReadonlyMap<string, RuleDescription>>;
}

export interface RuleDescription {
  /** One line. */
  readonly summary: string;
  /** The summary and the paragraphs that explain it. */
  readonly text: string;
  /** All of it, with the examples. */
  readonly markdown: string;
}

export interface Destination {
  readonly reporter: ReporterName;
  readonly file?: string;
}

export const REPORTER_NAMES = [
  "default",
  "concise",
  "summary",
  "json",
  "json-pretty",
  "github",
  "gitlab",
  "junit",
  "checkstyle",
  "rdjson",
  "sarif",
] as const;

export type ReporterName = (typeof REPORTER_NAMES)[number];
