import { concernOf, isFromRule, splitCategory } from "../../../analyzer/category.js";
import type { Finding } from "../../../analyzer/finding.js";
import type { Host } from "../../../analyzer/host.js";
import type { SourceFile } from "../../../analyzer/source-file.js";
import { isAtLeast } from "../../../bridges/biome/installation.js";
import { fileTypeOf } from "../../../languages/file-types.js";
import { CROSS_FILE_DOMAINS } from "../../../schema/domains.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import { changesText, type Task } from "../../task.js";
import { ask, type Question, type Reply } from "./ask.js";
import { linterConfiguration } from "./given-configuration.js";
import type { Piece } from "./piece.js";

const PURPOSE = "checked with Biome's plugins and the rules that Ecotone lacks";

/**
 * What Biome finds in the pieces and Ecotone cannot. Biome decides which rules are on, and is told to skip those that
 * run here: `--only` would revive rules that are off, and did not reach plugins before 2.5.
 */
export async function lintPieces(pieces: readonly Piece[], task: Task, host: Host): Promise<Reply[]> {
  const question = lintQuestion(task, (group) => {
    const settings = settingsIn(group);
    const shared = [...group[0].biome.builtins].filter((category) =>
      settings.every(({ builtins }) => builtins.has(category)),
    );
    // Rules that look into other files have nothing to say of markup, and would make Biome read the whole project.
    return {
      skipped: group[0].steps.rules === "all" ? shared.filter((each) => spansFiles(group[0], each)) : shared,
      flags: [],
    };
  });
  const replies = await ask(
    question,
    pieces.filter(({ steps }) => steps.rules),
  );
  return Promise.all(replies.map(async (reply) => ({ ...reply, findings: await beyondEcotone(reply, task, host) })));
}

/** The texts after Biome has fixed or suppressed what `lintPieces` found, and nothing else. */
export async function fixPieces(found: readonly Reply[], task: Task): Promise<Reply[]> {
  const categories = new Set(
    found.flatMap(({ findings }) => findings.map(({ category }) => currentCategoryOf(category))),
  );
  const flags = task.fix
    ? ["--write", ...(task.fix === "unsafe" ? ["--unsafe"] : [])]
    : ["--suppress", `--reason=${task.suppress}`];
  const question = lintQuestion(task.fix ? task : { ...task, assist: false }, (group) => {
    const builtins = new Set(settingsIn(group).flatMap(({ builtins }) => [...builtins]));
    return { skipped: [...builtins].filter((category) => !categories.has(category)), flags };
  });
  return ask(
    question,
    found.flatMap(({ piece, findings }) => (changesText(task) && findings.some(isFromRule) ? [piece] : [])),
  );
}

function lintQuestion(
  task: Task,
  optionsFor: (group: readonly [Piece, ...Piece[]]) => { skipped: string[]; flags: string[] },
): Question {
  return {
    purpose: PURPOSE,
    keyOf: ({ biome, settings, steps }) => `${steps.rules} ${biome.knowsRules ? "" : settings.key}`,
    requestFor(group) {
      const [first] = group;
      const { installation, vocabulary } = first.biome.project;
      const { skipped, flags } = optionsFor(group);
      // Ecotone has all of the assists, so Biome's matter only in code that it does not read.
      const assists = task.assist && first.steps.rules === "all" && isAtLeast(installation, "2.4");
      const command = assists
        ? ["check", "--formatter-enabled=false", ...(task.lint ? [] : ["--linter-enabled=false"])]
        : ["lint"];
      const skips = skipped
        .flatMap((category) => vocabulary.nameOf(category) ?? [])
        .map(splitCategory)
        .flatMap(({ kind, group, name }) => (assists || kind === "lint" ? `--skip=${group}/${name}` : []));
      return {
        args: [...command, ...flags, ...skips, ...(task.skipParseErrors ? ["--skip-parse-errors"] : [])],
        writes: flags.length > 0,
        configuration: first.biome.knowsRules ? undefined : linterConfiguration(first),
      };
    },
  };
}

async function beyondEcotone({ piece, findings }: Reply, task: Task, host: Host): Promise<Finding[]> {
  const { settings, biome } = piece;
  const blocks = findings.length > 0 && piece.steps.rules === "all" ? await blocksOf(piece, host) : undefined;
  return findings.filter((finding) => {
    const { start, severity } = finding;
    const category = currentCategoryOf(finding.category);
    const block = blocks?.find(({ regions }) => regions.some((region) => region.start <= start && start <= region.end));
    const isRead = blocks ? block !== undefined : fileTypeOf(piece.path) !== undefined;
    const concern = concernOf(finding);
    if (concern === "suppressions") return !isRead;
    if (concern !== "lint" && concern !== "assist") return concern !== "format" && severity === "error";
    if (!task[concern]) return false;
    // A template literal may hold another language than the block around it.
    const runsHere = block
      ? settings.all?.rules.some((each) => each.category === category && each.rule.query.language === block.language)
      : isRead && biome.builtins.has(category);
    return !runsHere;
  });
}

async function blocksOf({ path, text, settings }: Piece, host: Host): Promise<readonly SourceFile[]> {
  const parse = await fileTypeOf(path)?.loadParser();
  try {
    return parse?.({ path, text, configuration: settings.configuration, host }) ?? [];
  } catch {
    // Ecotone's own result for the file says why.
    return [];
  }
}

function settingsIn(pieces: readonly Piece[]): Piece["biome"][] {
  return [...new Set(pieces.map(({ biome }) => biome))];
}

function spansFiles({ settings }: Piece, category: string): boolean {
  const domains = settings.all?.rules.find((each) => each.category === category)?.rule.domains ?? [];
  return domains.some((domain) => CROSS_FILE_DOMAINS.includes(domain));
}
