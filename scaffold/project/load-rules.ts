import { groupBy } from "../../analyzer/grouping.js";
import type { Rule } from "../../analyzer/rule.js";
import { assertPlugin, ModuleLoader } from "../../workspace/index.js";
import { AuthoringError, messageOf } from "../authoring-error.js";
import { type NamedRule, namedRulesOf } from "./named-rules.js";
import type { RuleFile } from "./rule-files.js";

export interface LoadedRules {
  readonly rules: readonly NamedRule[];
  readonly failures: readonly { readonly file: RuleFile; readonly message: string }[];
}

export const ASSIST_GROUP = "source";

/** Loads rules straight from their files, so that neither a stale registry nor another rule's mistake is in the way. */
export async function loadRules(files: readonly RuleFile[]): Promise<LoadedRules> {
  const loaded: { file: RuleFile; rule: Rule }[] = [];
  const failures: { file: RuleFile; message: string }[] = [];
  const loader = new ModuleLoader();
  for (const file of files) {
    try {
      loaded.push({ file, rule: await loadRule(file, loader) });
    } catch (error) {
      failures.push({ file, message: messageOf(error) });
    }
  }
  const groups = [...groupBy(loaded, ({ file }) => file.group)];
  const plugins = groups.map(([name, members]) => ({ name, rules: members.map(({ rule }) => rule) }));
  return { rules: namedRulesOf(plugins, files), failures };
}

export async function loadRulesOrFail(files: readonly RuleFile[]): Promise<readonly NamedRule[]> {
  const { rules, failures } = await loadRules(files);
  if (failures.length > 0) throw new AuthoringError([...new Set(failures.map(({ message }) => message))].join("\n"));
  return rules;
}

async function loadRule(file: RuleFile, loader: ModuleLoader): Promise<Rule> {
  const exports = await loader.import(file.path);
  const rule = exports.default as Rule | undefined;
  if (!rule) {
    throw new AuthoringError(
      `${file.path} has no default export. Code that is not a rule belongs in a shared/ folder.`,
    );
  }
  assertPlugin({ name: file.group, rules: [rule] }, file.path);
  const mismatch = mismatchWithPlace(rule, file);
  if (mismatch) throw new AuthoringError(`${file.path} ${mismatch}.`);
  return rule;
}

function mismatchWithPlace({ name, kind, query }: Rule, file: RuleFile): string | undefined {
  if (name !== file.name) return `declares a rule named ${name}, but a rule is named like its file`;
  if (file.language === undefined) return undefined;
  if (query.language !== file.language) return `queries ${query.language}, so it belongs in rules/${query.language}/`;
  if ((kind === "assist") !== (file.group === ASSIST_GROUP)) {
    return `is in the wrong group: assists, and nothing else, go in ${ASSIST_GROUP}/`;
  }
  return undefined;
}
