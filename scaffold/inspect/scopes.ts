import { groupBy } from "../../analyzer/grouping.js";
import type { JsFile } from "../../languages/js/file.js";
import type { Binding, Reference } from "../../languages/js/semantic/binding.js";
import { semanticModel } from "../../languages/js/semantic/model.js";
import type { Scope } from "../../languages/js/semantic/scope.js";
import { placeOf } from "./tree.js";

/** The scopes as a tree, each with its bindings and their references, and then the globals. */
export function describeScopes(file: JsFile): string {
  const { scopes, moduleScope, globals } = file.get(semanticModel);
  const inner = groupBy(scopes, ({ parent }) => parent);
  const referenceLine = (reference: Reference): string => `${useOf(reference)} ${placeOf(file, reference)}`;
  const bindingLines = ({ kind, name, identifier, references }: Binding): string[] =>
    nested(`${kind} ${name} ${placeOf(file, identifier)}`, references.map(referenceLine));
  const scopeLines = (scope: Scope): string[] =>
    nested(`${scope.kind} scope ${placeOf(file, scope)}`, [
      ...[...scope.bindings.values()].flatMap(bindingLines),
      ...(inner.get(scope) ?? []).flatMap(scopeLines),
    ]);
  const globalLines = [...globals].flatMap(([name, uses]) => nested(`global ${name}`, uses.map(referenceLine)));
  return [...scopeLines(moduleScope), ...globalLines].join("\n");
}

function useOf({ isRead, isWrite, isTypeOnly, isExport }: Reference): string {
  return [isRead && "read", isWrite && "write", isTypeOnly && "type", isExport && "export"].filter(Boolean).join(", ");
}

function nested(heading: string, lines: readonly string[]): string[] {
  return [heading, ...lines.map((line) => `  ${line}`)];
}
