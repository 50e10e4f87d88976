import { existsSync, readFileSync, rmdirSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { biomeRuleNames } from "../schema/biome-rules.generated.js";
import { AuthoringError } from "./authoring-error.js";
import { generate } from "./generate/generate.js";
import { entriesOf, filesUnder, foldersUnder } from "./project/folders.js";
import { isBuiltin, type Layout, specFolderOf } from "./project/layout.js";
import { ASSIST_GROUP } from "./project/load-rules.js";
import type { RuleProject } from "./project/locate.js";
import { findRuleFiles, type RuleFile } from "./project/rule-files.js";
import { isNamedBy, unknownRule } from "./project/selection.js";
import { inTransaction, type Transaction } from "./transaction.js";

/** Throws unless the rule in `files` passes its tests. Given a transaction, it writes the missing snapshots. */
type AssertPassing = (layout: Layout, files: readonly RuleFile[], transaction?: Transaction) => Promise<void>;

export interface MovedRule {
  /** As it was before. */
  readonly rule: RuleFile;
  /** Its new files, and its new spec folder. */
  readonly paths: readonly string[];
}

/** Moves a built-in rule, in all of its languages, and its specs to another group, or else changes nothing. */
export async function moveRule(
  { layouts }: RuleProject,
  { selector, group }: { readonly selector: string; readonly group: string },
  assertPassing: AssertPassing,
): Promise<MovedRule> {
  const layout = layouts.find(isBuiltin);
  if (!layout) throw new AuthoringError("Only built-in rules have groups to move between. A plugin is one group.");
  const all = findRuleFiles(layout);
  const [rule, ...others] = all.filter((file) => isNamedBy(selector, file));
  if (!rule) throw unknownRule(selector, all);

  // The snapshots are written anew, which must not wave a real change through.
  await assertPassing(layout, [rule, ...others]);
  return inTransaction(async (transaction) => {
    await moveFiles(layout, [rule, ...others], group, transaction);
    const files = findRuleFiles(layout).filter(({ name }) => name === rule.name);
    await assertPassing(layout, files, transaction);
    return { rule, paths: [...files.map(({ path }) => path), specFolderOf(layout, { ...rule, group })] };
  });
}

/** The snapshots name the old group, so they are removed. */
async function moveFiles(
  layout: Layout,
  files: readonly [RuleFile, ...RuleFile[]],
  group: string,
  transaction: Transaction,
): Promise<void> {
  const [rule] = files;
  assertMovable(rule, group);
  const moves = [
    ...files.map(({ path, language = "" }) => {
      const from = basename(dirname(path)) === rule.name ? dirname(path) : path;
      return { from, to: join(layout.rules, language, group, basename(from)) };
    }),
    { from: specFolderOf(layout, rule), to: specFolderOf(layout, { ...rule, group }) },
  ];
  const taken = moves.find(({ to }) => existsSync(to));
  if (taken) throw new AuthoringError(`${taken.to} is in the way.`);

  for (const { from, to } of moves) {
    const isFolder = !from.endsWith(".ts");
    for (const path of isFolder ? filesUnder(from) : [from]) {
      if (!/\.snap(?:\.new)?$/.test(path))
        transaction.write(join(to, relative(from, path)), regrouped(path, rule, group));
      transaction.write(path, undefined);
    }
    removeEmptyFolders([...(isFolder ? foldersUnder(from).reverse() : []), dirname(from)]);
  }
  await generate([layout], { write: ({ path, text }) => transaction.write(path, text) });
}

function assertMovable({ name, group: current }: RuleFile, group: string): void {
  const groups = Object.keys(biomeRuleNames.lint);
  if (current === ASSIST_GROUP)
    throw new AuthoringError(`${name} is an assist, and all assists are in ${ASSIST_GROUP}.`);
  if (current === group) throw new AuthoringError(`${name} is in ${group} already.`);
  if (!groups.includes(group))
    throw new AuthoringError(`There is no group \`${group}\`. Choose from: ${groups.join(", ")}.`);
}

/** A file's bytes, with the new group in suppression comments and in configurations. */
function regrouped(path: string, { name, group: old }: RuleFile, group: string): Buffer {
  const mention = new RegExp(`\\b${old}(?=(?:/|"\\s*:\\s*\\{[\\s*]*")${name}\\b)`, "g");
  // Latin-1 maps each byte to itself, so a spec in any encoding comes through unchanged.
  return Buffer.from(readFileSync(path, "latin1").replace(mention, group), "latin1");
}

function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of folders) if (existsSync(folder) && entriesOf(folder).length === 0) rmdirSync(folder);
}
