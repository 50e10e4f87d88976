import { suggestName } from "../analyzer/nearest-name.js";

/** Without this, a rule whose query is misspelled would never run, and nothing would say so. */
export function assertNodeTypes(language: string, types: readonly unknown[], known: readonly string[]): void {
  if (types.length === 0) throw new TypeError("The query names no node type.");
  for (const type of types) {
    if (typeof type !== "string") throw new TypeError("Give a query each node type as a string of its own.");
    if (known.includes(type)) continue;
    const advice = /[^\w]/.test(type)
      ? "It looks like a selector, but this query takes only the names of types. Check the rest in `run`."
      : suggestName(type, known);
    throw new TypeError(`\`${type}\` is not a node type of ecotone/${language}. ${advice ?? ""}`.trim());
  }
}
