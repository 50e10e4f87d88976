import type { Change } from "../../../analyzer/edits/change.js";
import type { FixableFinding } from "../../../analyzer/finding.js";
import { groupBy } from "../../../analyzer/grouping.js";
import { firstIndexFrom, overlaps } from "../../../analyzer/ranges.js";
import type { Range } from "../../../analyzer/syntax.js";
import type { JsFile } from "../file.js";
import { globalsOf } from "../known-globals.js";
import type { Binding, Reference } from "../semantic/binding.js";
import { type SemanticModel, semanticModel } from "../semantic/model.js";
import { Lineage } from "./lineage.js";

/** The harm, if a name that is used both before and after the change means something else now. */
export function reboundName(before: JsFile, change: Change, after: JsFile): string | undefined {
  const [oldModel, newModel] = [before.get(semanticModel), after.get(semanticModel)];
  const lineage = new Lineage(oldModel, change, newModel);
  const isOnPurpose = purposeOf(before, change, after);
  const agree = (old: Reference, now: Reference): boolean =>
    lineage.connects(old.binding, now.binding) || isOnPurpose(old, now);

  const use =
    lineage.keptUses.find(([old, now]) => !agree(old, now))?.[1] ??
    change.findings.flatMap((finding) => reboundCopies(finding, change, oldModel, newModel, agree))[0];
  if (!use) return undefined;
  const { name } = use.identifier;
  return use.binding ? `made \`${name}\` refer to another declaration` : `left \`${name}\` without its declaration`;
}

/** Text that a fix writes has no past. But where it repeats a name from the text that it replaces, one use must agree. */
function reboundCopies(
  { fix: { edits } }: FixableFinding,
  change: Change,
  oldModel: SemanticModel,
  newModel: SemanticModel,
  agree: (old: Reference, now: Reference) => boolean,
): Reference[] {
  const replaced = usesByName(oldModel, edits);
  if (replaced.size === 0) return [];
  const written = usesByName(
    newModel,
    edits.map((edit) => change.written(edit)),
  );
  return [...written].flatMap(([name, uses]) => {
    const earlier = replaced.get(name);
    return !earlier || uses.some((now) => earlier.some((old) => agree(old, now))) ? [] : uses;
  });
}

function usesByName(model: SemanticModel, ranges: readonly Range[]): Map<string, Reference[]> {
  const uses = ranges.flatMap((range) => model.referencesIn(range));
  return groupBy(uses, ({ identifier }) => identifier.name);
}

/** Besides `rebinds`, a fix may declare or import a name that was global, and drop an import in favour of the global. */
function purposeOf(before: JsFile, { findings }: Change, after: JsFile): (old: Reference, now: Reference) => boolean {
  const model = before.get(semanticModel);
  const listed = new Set(findings.flatMap(({ fix }) => fix.rebinds ?? []));
  const reported = new Set(findings.map(({ start }) => globalAt(model, start)));
  const gainsImport = (): boolean => after.get(semanticModel).imports.length > model.imports.length;
  const isReportedImport = ({ kind, node }: Binding): boolean =>
    kind === "import" && findings.some((finding) => overlaps(finding, node.parent ?? node));

  return (old, now) => {
    const { name } = old.identifier;
    if (listed.has(name)) return true;
    if (!old.binding) return reported.has(name) || (now.binding?.kind === "import" && gainsImport());
    return !now.binding && isProvided(before, name) && isReportedImport(old.binding);
  };
}

function globalAt({ references }: SemanticModel, offset: number): string | undefined {
  const reference = references[firstIndexFrom(references, offset)];
  return reference?.start === offset && !reference.binding ? reference.identifier.name : undefined;
}

/** A browser's globals are left out: `name`, `open` and `status` are too likely to match by chance. */
function isProvided({ dialect }: JsFile, name: string): boolean {
  return dialect.globals.includes(name) || ["builtin", "node", "vitest"].some((each) => globalsOf(each).has(name));
}
