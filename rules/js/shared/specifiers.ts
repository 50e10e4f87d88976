import type { Range } from "ecotone";
import type { ModuleSpecifier } from "ecotone/js";

/** Where a finding about a specifier goes: on the whole of `import()` and `require()`, and otherwise on the string. */
export function placeOf(specifier: ModuleSpecifier): Range {
  const { owner } = specifier;
  return owner.type === "ImportExpression" || owner.type === "CallExpression" ? owner : specifier;
}
