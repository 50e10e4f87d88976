import { nearestName } from "../../analyzer/nearest-name.js";
import { AuthoringError } from "../authoring-error.js";
import { type Layout, specFolderOf } from "./layout.js";
import { findRuleFiles, type RuleFile } from "./rule-files.js";

interface Named {
  readonly name: string;
  readonly group: string;
}

export interface Selection {
  readonly layout: Layout;
  readonly files: readonly RuleFile[];
}

/** The rule files that `selectors` name, or all of them when there is no selector. A group's name selects its rules. */
export function selectRuleFiles(layouts: readonly Layout[], selectors: readonly string[]): Selection[] {
  const all = layouts.map((layout) => ({ layout, files: findRuleFiles(layout) }));
  if (selectors.length === 0) return all;

  const selects = (selector: string, file: RuleFile): boolean => selector === file.group || isNamedBy(selector, file);
  const everyFile = all.flatMap(({ files }) => files);
  const unknown = selectors.find((selector) => !everyFile.some((file) => selects(selector, file)));
  if (unknown !== undefined) throw unknownRule(unknown, everyFile);
  return all.map(({ layout, files }) => ({
    layout,
    files: files.filter((file) => selectors.some((selector) => selects(selector, file))),
  }));
}

/** The spec folders of the selected rules. Without a selector they are whole trees, with those of rules that are gone. */
export function selectSpecFolders(layouts: readonly Layout[], selectors: readonly string[]): string[] {
  if (selectors.length === 0) return layouts.map(({ specs }) => specs);
  const selected = selectRuleFiles(layouts, selectors);
  return [...new Set(selected.flatMap(({ layout, files }) => files.map((file) => specFolderOf(layout, file))))];
}

/** A rule goes by `useConst`, `style/useConst` and `lint/style/useConst`. */
export function isNamedBy(selector: string, { name, group }: Named): boolean {
  return selector === name || selector.replace(/^(?:lint|assist)\/(?=.*\/)/, "") === `${group}/${name}`;
}

export function unknownRule(selector: string, known: readonly Named[]): AuthoringError {
  const names = known.map(({ name, group }) => (selector.includes("/") ? `${group}/${name}` : name));
  const nearest = nearestName(selector, names);
  return new AuthoringError(`There is no rule \`${selector}\` here.${nearest ? ` Did you mean \`${nearest}\`?` : ""}`);
}
