import { concernOf } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Host } from "../../../analyzer/host.js";
import { excerptsOf, type SourceFile } from "../../../analyzer/source-file.js";
import { fileTypeOf } from "../../../languages/file-types.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import type { Task } from "../../task.js";
import type { Reply } from "./ask.js";
import type { Piece } from "./piece.js";

/** Those of the findings of Biome's linter that are not Ecotone's to report. */
export async function beyondEcotone({ piece, findings }: Reply, task: Task, host: Host): Promise<Finding[]> {
  const { path, settings, biome, steps } = piece;
  const blocks = findings.length > 0 && steps.rules === "unread" ? await blocksOf(piece, host) : [];
  const isReadWhole = steps.rules === "missing" && fileTypeOf(path) !== undefined;
  return findings.filter((finding) => {
    const { start, severity } = finding;
    const block = blocks.find(({ regions }) => regions.some((region) => region.start <= start && start <= region.end));
    const concern = concernOf(finding);
    if (concern === "suppressions") return !isReadWhole && !block;
    if (concern !== "lint" && concern !== "assist") return concern !== "format" && severity === "error";
    if (!task[concern]) return false;

    const category = currentCategoryOf(finding.category);
    if (isReadWhole) return !biome.builtins.has(category);
    // A template literal may hold another language than the block around it.
    return !settings.all?.rules.some(
      (each) => each.category === category && each.rule.query.language === block?.language,
    );
  });
}

async function blocksOf({ path, text, settings }: Piece, host: Host): Promise<readonly SourceFile[]> {
  const parse = await fileTypeOf(path)?.loadParser();
  try {
    return excerptsOf(parse?.({ path, text, configuration: settings.configuration, host }) ?? []);
  } catch {
    // Ecotone's own result for the file says why.
    return [];
  }
}
