import { textOf } from "ecotone";
import type { ArrayExpression, Node } from "ecotone/js";
import { type Capture, isWithin, pathOf } from "./captures.js";
import { isRecreated, type Stability } from "./stability.js";

/** One way in which a dependency list and its callback disagree. */
export type Mismatch = { readonly list: ArrayExpression } & (
  | { readonly kind: "missing"; readonly name: string; readonly capture: Capture }
  | { readonly kind: "tooSpecific"; readonly dependency: Node; readonly capture: Capture }
  | { readonly kind: "unnecessary" | "repeated"; readonly dependencies: readonly Node[] }
  | { readonly kind: "recreated"; readonly dependency: Node }
);

/** Compares what the callback uses with what the list names. */
export function mismatchesOf(context: Stability, captures: readonly Capture[], list: ArrayExpression): Mismatch[] {
  const listed = list.elements.flatMap((node) =>
    node && node.type !== "SpreadElement" ? { node, path: pathOf(node) } : [],
  );
  const found: Mismatch[] = [];

  const missing = new Set<string>();
  for (const capture of captures) {
    if (listed.some(({ path }) => path && isWithin(capture.path, path))) continue;
    const deeper = listed.findLast(({ path }) => path && isWithin(path, capture.path));
    if (deeper) found.push({ kind: "tooSpecific", list, dependency: deeper.node, capture });
    const name = nameOf(capture.node);
    if (!missing.has(name)) found.push({ kind: "missing", list, name, capture });
    missing.add(name);
  }

  const unused: Node[] = [];
  const seen = new Set<string>();
  for (const { node, path } of listed) {
    if (!path || !captures.some((capture) => isWithin(capture.path, path) || isWithin(path, capture.path))) {
      unused.push(node);
      continue;
    }
    if (seen.has(nameOf(node))) found.push({ kind: "repeated", list, dependencies: [node] });
    seen.add(nameOf(node));
    const variable = context.model.bindingOf(node);
    if (variable && isRecreated(variable)) found.push({ kind: "recreated", list, dependency: node });
  }
  if (unused.length > 0) found.push({ kind: "unnecessary", list, dependencies: unused });
  return found;
}

/** A dependency as it is written, on one line. */
export function nameOf(node: Node): string {
  return textOf(node).replace(/\s*\n\s*/g, "");
}
