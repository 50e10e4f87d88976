import { createHash } from "node:crypto";
import { relative, resolve, sep } from "node:path";
import type { Report } from "../report.js";
import { stringify } from "./escape.js";
import { entriesOf, type Output } from "./reporter.js";

const SEVERITIES = { error: "critical", warn: "major", info: "info" } as const;

/** GitLab's Code Quality report. */
export function reportGitlab(report: Report, output: Output): void {
  const occurrences = new Map<string, number>();
  const issues = entriesOf(report.files).flatMap(({ path: shown, category, message, severity, from }) => {
    if (shown === undefined) return [];
    const path = relative(process.env.CI_PROJECT_DIR ?? ".", resolve(shown)).replaceAll(sep, "/");
    // GitLab follows an issue across commits by its fingerprint, so that must be unique and free of line numbers.
    const identity = JSON.stringify([path, category, message]);
    const occurrence = (occurrences.get(identity) ?? 0) + 1;
    occurrences.set(identity, occurrence);
    return {
      description: message,
      check_name: category,
      fingerprint: createHash("sha256").update(`${identity}${occurrence}`).digest("hex").slice(0, 32),
      severity: SEVERITIES[severity],
      location: { path, lines: { begin: from?.line ?? 1 } },
    };
  });
  output.write(`${stringify(issues, "  ")}\n`);
}
