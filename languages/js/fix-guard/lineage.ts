import type { Change } from "../../../analyzer/edits/change.js";
import type { Identifier, JSXIdentifier } from "../nodes.generated.js";
import type { Binding, Reference } from "../semantic/binding.js";
import type { SemanticModel } from "../semantic/model.js";

/** Which binding of a changed file continues which of the file before, as told by the identifiers that were not edited. */
export class Lineage {
  /** The references that the change left in place, each before and after it. */
  readonly keptUses: [old: Reference, now: Reference][] = [];
  /** The old binding that each new one continues, or `null` where several have run together. */
  readonly #forebears = new Map<Binding, Binding | null>();
  /** The old bindings with a declaration that was edited or is gone. */
  readonly #rewritten = new Set<Binding>();

  constructor(before: SemanticModel, change: Change, after: SemanticModel) {
    const declared = new Map(
      after.bindings.flatMap((binding) => binding.declarations.map(({ identifier }) => [identifier.start, binding])),
    );
    const used = new Map(after.references.map((reference) => [reference.start, reference]));
    const placeOf = ({ start, name }: Identifier | JSXIdentifier): number =>
      change.keeps({ start, end: start + name.length }) ? change.shift(start) : -1;

    for (const old of before.bindings) {
      for (const { identifier } of old.declarations) {
        const now = declared.get(placeOf(identifier));
        if (now?.name !== old.name) this.#rewritten.add(old);
        else this.#forebears.set(now, !this.#forebears.has(now) || this.#forebears.get(now) === old ? old : null);
      }
    }
    for (const old of before.references) {
      const now = used.get(placeOf(old.identifier));
      if (now?.identifier.name === old.identifier.name) this.keptUses.push([old, now]);
    }
  }

  /**
   * Whether `now` continues `old`, where `undefined` is the global. A binding that the change wrote is taken to continue
   * the first rewritten one that it is asked about.
   */
  connects(old: Binding | undefined, now: Binding | undefined): boolean {
    if (!old || !now) return old === now;
    if (this.#rewritten.has(old)) {
      // Where two signatures are merged, the type parameters of one stand in for the other's.
      if (old.kind === "typeParameter" && now.kind === "typeParameter") return true;
      if (!this.#forebears.has(now)) this.#forebears.set(now, old);
    }
    return this.#forebears.get(now) === old;
  }
}
