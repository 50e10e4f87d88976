import { contains, declareLintRule } from "ecotone";
import {
  type AnyFunction,
  type Binding,
  callOf,
  isFunction,
  methodOf,
  type Node,
  type SemanticModel,
  semantic,
} from "ecotone/js";
import { isLoop, isLoopSetup } from "../shared/jumps.js";

/**
 * Disallow functions in a loop that use a variable which changes later.
 *
 * If the function runs after its round, it sees the variable's latest value. A function that is called on the spot is
 * allowed, unless it is async, is a generator or refers to itself.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * for (var page = 0; page < 3; page++) tasks.push(() => load(page));
 * ```
 *
 * ### Valid
 *
 * ```js
 * for (let page = 0; page < 3; page++) tasks.push(() => load(page));
 * ```
 */
export default declareLintRule({
  name: "noLoopFunc",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-loop-func" }],
  query: semantic("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression"),

  run({ node, model }) {
    const loop = loopAround(node, model);
    if (!loop || methodOf(node) || runsAtOnce(node, model)) return;
    return model.capturesOf(node).find(({ binding, isTypeOnly }) => !isTypeOnly && mayChange(binding, loop, model));
  },

  diagnostic: ({ node }, use) => ({
    at: node,
    message: `This function is created in a loop and uses \`${use.binding.name}\`, which changes.`,
    why: "When it runs, the variable may no longer have the value of that round.",
    details: [{ at: use, message: "It is used here." }],
    help: "Copy the value to a `const` inside the loop.",
  }),
});

function loopAround(node: Node, model: SemanticModel): Node | undefined {
  for (let child = node, parent = node.parent; parent; child = parent, parent = parent.parent) {
    if (isFunction(parent) && !runsAtOnce(parent, model)) return undefined;
    if (isLoop(parent) && !isLoopSetup(child, parent)) return parent;
  }
  return undefined;
}

function runsAtOnce(fn: AnyFunction, model: SemanticModel): boolean {
  return (
    callOf(fn) !== undefined && !fn.async && !fn.generator && !(fn.id && model.bindingOf(fn.id)?.references.length)
  );
}

function mayChange(variable: Binding, loop: Node, model: SemanticModel): boolean {
  const isLet = variable.kind === "let";
  if (variable.kind === "const" || (isLet && contains(loop, variable.identifier))) return false;
  // A write is harmless only before the outermost loop that shares the variable.
  let border = loop.start;
  for (
    let outer: Node | undefined = loop;
    outer && (!isLet || outer.start >= variable.node.end);
    outer = loopAround(outer, model)
  )
    border = outer.start;
  const home = variable.scope.variableScope;
  return variable.references.some(
    (each) => each.isWrite && (each.start >= border || each.scope.variableScope !== home),
  );
}
