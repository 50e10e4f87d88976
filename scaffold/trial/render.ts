import type { Finding } from "../../analyzer/finding.js";
import type { Source } from "../../analyzer/host.js";
import { LineIndex } from "../../analyzer/lines.js";
import { renderFinding } from "../../report/text/finding.js";
import { portablePath } from "../project/folders.js";

/** Findings as the terminal shows them, with a path that is the same on every machine. */
export function renderFindings({ path, text, host }: Source, findings: readonly Finding[], colors = false): string {
  const options = { path: portablePath(host.root, path), text, lines: new LineIndex(text), colors };
  return findings.map((finding) => renderFinding(finding, options)).join("\n");
}
