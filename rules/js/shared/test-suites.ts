import { enclosingTestCall, isFunction, type Node, type TestCall, testCallOf } from "ecotone/js";

/** The nearest suite whose callback holds `node`, however many tests and hooks lie between. */
export function enclosingSuite(node: Node): TestCall | undefined {
  const owner = enclosingTestCall(node);
  return !owner || owner.kind === "suite" ? owner : enclosingSuite(owner.call);
}

/** The file or suite body that has the call as a statement of its own. In a loop or a helper, its place says little. */
export function suiteBodyOf({ call: { parent } }: TestCall): Node | undefined {
  if (parent.type !== "ExpressionStatement") return undefined;
  const body = parent.parent;
  if (body.type === "Program") return body;
  const suite = isFunction(body.parent) ? testCallOf(body.parent.parent) : undefined;
  // Biome looks for the body directly after the title.
  if (suite?.kind !== "suite" || suite.call.arguments[1] !== body.parent) return undefined;
  // `context` is too common as a name to mark a suite by itself.
  return isTableDriven(suite) || suite.name.endsWith("context") ? undefined : body;
}

/** Whether the call comes from any factory, as `it.skipIf(offline)(…)` does. Biome does not take it for a test. */
export function isFromFactory({ call: { callee } }: TestCall): boolean {
  return callee.type === "CallExpression" || callee.type === "TaggedTemplateExpression";
}

/** Whether the call comes from a factory that passes arguments to its callback, as `it.each(table)(…)` does. */
export function isTableDriven({ path }: TestCall): boolean {
  return path.some(({ name }) => name === "each" || name === "for" || name === "prop");
}
