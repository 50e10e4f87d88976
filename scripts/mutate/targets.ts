import { existsSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { filesUnder } from "../../scaffold/project/folders.js";
import type { Layout } from "../../scaffold/project/layout.js";
import { findRuleFiles, type RuleFile } from "../../scaffold/project/rule-files.js";
import { selectRuleFiles } from "../../scaffold/project/selection.js";

export interface Targets {
  /** The files to put faults in. */
  readonly sources: readonly string[];
  /** The rules whose specs may notice them. */
  readonly ruleFiles: readonly RuleFile[];
}

/** Each argument is a rule, a group, or a path under `rules/`. Any rule may use the code at a path. */
export function selectTargets(layout: Layout, args: readonly string[]): Targets {
  const names = args.filter((arg) => !isPath(arg));
  const paths = args.length === 0 ? [layout.rules] : args.filter(isPath).map((arg) => resolve(layout.root, arg));
  const named = names.length === 0 ? [] : selectRuleFiles([layout], names).flatMap(({ files }) => files);
  const sources = [...paths, ...named.map(codeOf)].flatMap(modulesAt);
  return { sources: [...new Set(sources)], ruleFiles: paths.length > 0 ? findRuleFiles(layout) : named };
}

function isPath(arg: string): boolean {
  return /^rules(?:$|[\\/])/.test(arg);
}

/** A rule's file, or its folder if it has one. */
function codeOf({ name, path }: RuleFile): string {
  return basename(dirname(path)) === name ? dirname(path) : path;
}

function modulesAt(path: string): string[] {
  if (!existsSync(path)) throw new Error(`There is no file or folder ${path}.`);
  const files = statSync(path).isDirectory() ? filesUnder(path) : [path];
  return files.filter((file) => file.endsWith(".ts") && !file.endsWith(".generated.ts"));
}
