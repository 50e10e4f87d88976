import { isFromRule, splitCategory } from "../../../analyzer/category.js";
import type { Rule } from "../../../analyzer/rule.js";
import { isAtLeast } from "../../../bridges/biome/installation.js";
import { spansFiles } from "../../../schema/domains.js";
import { currentCategoryOf } from "../../../schema/former-rules.js";
import type { Project } from "../../configuration/project.js";
import type { Task } from "../../task.js";
import type { Examiner } from "../examination.js";
import { ask, type Group, type Question, type Reply } from "./ask.js";
import { beyondEcotone } from "./beyond-ecotone.js";
import { linterConfiguration } from "./given-configuration.js";
import { hasNeighbours, type Piece } from "./piece.js";

type Builtins = ReadonlyMap<string, Rule>;

/** Whether a run skips a built-in rule, given the rules that are active for each of its files. */
type Skips = (category: string, rule: Rule, active: readonly Builtins[], first: Piece) => boolean;

/**
 * What Biome finds in the pieces and Ecotone does not look for. Biome decides which rules are on, and is told to skip
 * those that run here: `--only` would revive rules that are off, and did not reach plugins before 2.5.
 */
export async function lintPieces(pieces: readonly Piece[], task: Task, { project, host }: Examiner): Promise<Reply[]> {
  // Rules that look into other files have nothing to say of markup, and would make Biome read the whole project.
  const skips: Skips = (category, rule, active, { steps }) =>
    active.every((builtins) => builtins.has(category)) && (steps.rules === "missing" || spansFiles(rule));
  const linted = pieces.filter(({ steps }) => steps.rules);
  const replies = await ask(lintQuestion(project, task, [], skips), linted);
  return Promise.all(replies.map(async (reply) => ({ ...reply, findings: await beyondEcotone(reply, task, host) })));
}

/**
 * The texts after Biome has fixed or suppressed what `lintPieces` found. The fixes of all other rules are Ecotone's.
 */
export function fixPieces(found: readonly Reply[], task: Task, { project }: Examiner): Promise<Reply[]> {
  const faulty = found.filter(({ findings }) => findings.some(isFromRule));
  const categories = new Set(
    faulty.flatMap(({ findings }) => findings.map(({ category }) => currentCategoryOf(category))),
  );
  const skips: Skips = (category) => !categories.has(category);
  const question = task.fix
    ? lintQuestion(project, task, task.fix === "unsafe" ? ["--write", "--unsafe"] : ["--write"], skips)
    : lintQuestion(project, { ...task, assist: false }, ["--suppress", `--reason=${task.suppress}`], skips);
  return ask(
    question,
    faulty.map(({ piece }) => piece),
  );
}

function lintQuestion(project: Project, task: Task, writeFlags: readonly string[], skips: Skips): Question {
  return {
    purpose: "checked with the rules that it runs",
    keyOf: ({ biome, settings, steps }) => `${steps.rules} ${biome.knowsRules ? "" : settings.key}`,
    requestFor(group) {
      const [{ biome, steps }] = group;
      // Ecotone has all of the assists. Before 2.4, `check` had no `--skip`, and Biome no assist for markup.
      const mayAssist =
        steps.rules === "all" || (steps.rules === "unread" && isAtLeast(biome.project.installation, "2.4"));
      const assists = Boolean(task.assist) && mayAssist;
      const command = assists
        ? ["check", "--formatter-enabled=false", ...(task.lint ? [] : ["--linter-enabled=false"])]
        : ["lint"];
      const skipFlags = steps.rules === "all" ? [] : skipFlagsFor(group, skips, assists);
      return {
        args: [...command, ...writeFlags, ...skipFlags, ...(task.skipParseErrors ? ["--skip-parse-errors"] : [])],
        writes: writeFlags.length > 0,
        neighbours: group.some(hasNeighbours)
          ? async () => (await project.collectFiles([biome.project.root])).files
          : undefined,
        configuration: biome.knowsRules ? undefined : linterConfiguration(group[0]),
      };
    },
  };
}

function skipFlagsFor(group: Group, skips: Skips, assists: boolean): string[] {
  const active = [...new Set(group.map(({ biome }) => biome.builtins))];
  return [...new Map(active.flatMap((builtins) => [...builtins]))]
    .filter(([category, rule]) => (assists || rule.kind === "lint") && skips(category, rule, active, group[0]))
    .flatMap(([category]) => group[0].biome.project.vocabulary.nameOf(category) ?? [])
    .map(splitCategory)
    .map(({ group, name }) => `--skip=${group}/${name}`);
}
