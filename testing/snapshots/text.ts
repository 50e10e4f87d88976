import { extname } from "node:path";
import type { FixResult } from "../../analyzer/fixes/fix-loop.js";
import { fenced } from "../../scaffold/docs/markdown.js";
import { renderFindings } from "../../scaffold/trial/render.js";
import type { Trial } from "../../scaffold/trial/trial.js";

export const CARRIAGE_RETURN_SIGN = "␍";

export interface Outcome {
  readonly trial: Trial;
  readonly fixed: FixResult | undefined;
}

/** A spec's `.snap`: Markdown that a reviewer can judge without opening another file. */
export function snapshotText(outcomes: readonly Outcome[], optionsText: string | undefined): string {
  const options = optionsText === undefined ? [] : ["# Options", fenced("json", optionsText)];
  const text = [...options, ...outcomes.flatMap(sectionsOf)].join("\n\n");
  // Shown rather than kept, so that a change of line ends is a visible change.
  return `${text.replaceAll("\r", CARRIAGE_RETURN_SIGN)}\n`;
}

function sectionsOf({ trial: { source, findings }, fixed }: Outcome): string[] {
  const language = extname(source.path).slice(1);
  return [
    "# Input",
    fenced(language, source.text),
    "# Diagnostics",
    findings.length === 0 ? "None." : fenced("text", renderFindings(source, findings)),
    ...(fixed ? ["# After all fixes", fenced(language, fixed.text)] : []),
  ];
}
