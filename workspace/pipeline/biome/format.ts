import { concernOf } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import { NOT_FORMATTED, NOT_PARSED } from "../../format/verdicts.js";
import type { Task } from "../../task.js";
import { ask, type Reply } from "./ask.js";
import { formatterConfiguration } from "./given-configuration.js";
import type { Piece } from "./piece.js";

/** Has Biome check the formatting of the pieces, or with `task.fix` give their formatted texts. */
export async function formatPieces(pieces: readonly Piece[], task: Task): Promise<Reply[]> {
  const writes = task.fix !== undefined;
  const args = ["format", ...(writes ? ["--write"] : []), ...(task.skipParseErrors ? ["--skip-parse-errors"] : [])];
  const refused = new Map<string, readonly string[]>();
  const keyOf = ({ biome, settings }: Piece): string => (biome.knowsFormatting ? "" : settings.key);
  const replies = await ask(
    {
      purpose: "formatted",
      keyOf,
      requestFor([first]) {
        const given = first.biome.knowsFormatting ? undefined : formatterConfiguration(first);
        refused.set(keyOf(first), given?.refused ?? []);
        return { args, writes, configuration: given?.configuration };
      },
    },
    pieces.filter(({ steps }) => steps.formats),
  );
  return replies.map((reply) => ({
    ...reply,
    findings: inOwnWords(reply.findings),
    ignoredOptions: refused.get(keyOf(reply.piece)),
  }));
}

/** Biome's message announces a diff, which its report for programs does not hold. */
function inOwnWords(findings: readonly Finding[]): Finding[] {
  const errors = findings.filter(({ severity }) => severity === "error");
  const message = errors.some((each) => concernOf(each) === "parse") ? NOT_PARSED : NOT_FORMATTED;
  const verdict: Finding = { category: "format", severity: "error", message, start: 0, end: 0, hasNoPlace: true };
  return errors.map((finding) => (concernOf(finding) === "format" ? verdict : finding));
}
