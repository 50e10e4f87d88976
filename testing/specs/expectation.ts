import { extname } from "node:path";
import { renderFindings } from "../../scaffold/trial/render.js";
import { ownFindings, type Trial } from "../../scaffold/trial/trial.js";
import type { Fault } from "../problem.js";
import type { Expectation, SpecFile } from "./discovery.js";

/** The comments that open a file, in the syntax of any language, or in an Astro component's front matter. */
const OPENING_COMMENTS = /^(?:\s+|---|\/\/.*|#.*|\/\*[\s\S]*?\*\/|<!--[\s\S]*?-->)*/;
const MARKER = /should (not )?generate diagnostics/;

/** Holds a spec's findings against what its name, its folder and its opening comment promise. */
export function faultsInExpectation(spec: SpecFile, text: string, trials: readonly Trial[]): Fault[] {
  const marked = markedExpectation(text);
  const named = spec.expectation ?? (spec.enclosing?.expectation === "valid" ? "valid" : undefined);
  if (marked && named && marked !== named) {
    return [{ message: `The name says that this spec is ${named}, but its opening comment says otherwise.` }];
  }

  const expectation = named ?? marked;
  const faults = trials.flatMap((trial) => unmet(expectation, trial, trials.length > 1));
  if (named !== "valid" || marked || !canHoldComments(spec.path)) return faults;
  return [{ message: "A valid spec must open with a comment that says `should not generate diagnostics`." }, ...faults];
}

function markedExpectation(text: string): Expectation | undefined {
  const marker = MARKER.exec(OPENING_COMMENTS.exec(text)?.[0] ?? "");
  if (!marker) return undefined;
  return marker[1] ? "valid" : "invalid";
}

function canHoldComments(path: string): boolean {
  return extname(path) !== ".json";
}

function unmet(expectation: Expectation | undefined, trial: Trial, isSnippet: boolean): Fault[] {
  const { source, findings } = trial;
  const subject = isSnippet ? "A snippet" : "This spec";
  if (expectation === "valid" && findings.length > 0) {
    return [{ message: `${subject} should not generate diagnostics.`, evidence: renderFindings(source, findings) }];
  }
  if (expectation === "invalid" && ownFindings(trial).length === 0) {
    const evidence = isSnippet ? source.text : renderFindings(source, findings);
    return [{ message: `${subject} should generate diagnostics, but the rule reported nothing.`, evidence }];
  }
  return [];
}
