import { groupBy } from "../../analyzer/grouping.js";
import type { NamedRule } from "../../scaffold/project/named-rules.js";
import { ownFindings } from "../../scaffold/trial/trial.js";
import type { Problem } from "../problem.js";
import { findOptionsFiles } from "./discovery.js";
import type { SpecResult } from "./run-spec.js";

/** What a rule's specs, taken together, fail to show. */
export function gapsInSpecs({ variants }: NamedRule, results: readonly SpecResult[], folder: string): Problem[] {
  if (results.length === 0)
    return [{ path: folder, message: "The rule has no specs. Add a valid and an invalid one." }];
  // A spec that failed has shown nothing, and has been reported already.
  if (results.some(({ faults }) => faults.length > 0)) return [];

  const gaps = variants.flatMap(({ rule: { query, fixKind } }) => {
    const findings = results
      .flatMap(({ trials }) => trials)
      .filter(({ files }) => files.some(({ language }) => language === query.language))
      .flatMap(ownFindings);
    if (findings.length === 0) return `No spec makes the rule report ${query.language} code.`;
    return fixKind && !findings.some(({ fix }) => fix) ? "The rule has a `fixKind`, but no spec gets a fix." : [];
  });
  return [...silentFolders(results), ...gaps.map((message) => ({ path: folder, message }))];
}

/** A misnamed options file would leave its spec testing the defaults. */
export function unusedOptions(results: readonly SpecResult[], folder: string): Problem[] {
  const used = new Set(results.map(({ spec }) => spec.optionsPath));
  return findOptionsFiles(folder)
    .filter((path) => !used.has(path))
    .map((path) => ({ path, message: "This file configures no spec. Name it like its input, or remove it." }));
}

/** The files of an invalid folder work together, so a finding in any one of them will do. */
function silentFolders(results: readonly SpecResult[]): Problem[] {
  const enclosed = results.filter(({ spec }) => spec.enclosing?.expectation === "invalid");
  return [...groupBy(enclosed, ({ spec }) => spec.enclosing?.path ?? "")]
    .filter(([, members]) => members.every(({ trials }) => trials.flatMap(ownFindings).length === 0))
    .map(([path]) => ({ path, message: "This folder should generate diagnostics, but the rule reported nothing." }));
}
