import { declareLintRule } from "ecotone";
import {
  type AnyFunction,
  ast,
  callReceiving,
  componentOf,
  dottedName,
  enclosingFunction,
  type Identifier,
  isComponentName,
  isIdentifier,
  isWrapper,
  methodOf,
  type Node,
  type NodeOf,
  outermostWrapper,
} from "ecotone/js";
import { isBareParameter } from "../shared/parameters.js";
import { isComponentFunction, isCustomHookName, isMemoOrForwardRef } from "../shared/react-functions.js";

/**
 * Disallow defining a component or a hook inside a function.
 *
 * Each call makes a new one. React takes it for a different component, and throws away the state of everything below
 * it. A function that receives a component, and a `jest.mock` or `vi.mock` factory, are exempt.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * function Inbox({ mails }) {
 *   const Row = ({ mail }) => <li>{mail.subject}</li>;
 *   return mails.map((mail) => <Row key={mail.id} mail={mail} />);
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Row = ({ mail }) => <li>{mail.subject}</li>;
 * function Inbox({ mails }) {
 *   return mails.map((mail) => <Row key={mail.id} mail={mail} />);
 * }
 * ```
 */
export default declareLintRule({
  name: "noComponentHookFactories",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react-hooks/component-hook-factories" }],
  query: ast(
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "ClassDeclaration",
    "CallExpression",
  ),

  run({ node }) {
    const name = nameOf(node);
    if (!name) return;
    let factory = enclosingFunction(node);
    while (factory && methodOf(factory)) factory = enclosingFunction(factory);
    return factory && !takesComponent(factory) && !isMockFactory(factory) && name;
  },

  diagnostic: (_ctx, name) => ({
    at: name,
    message: `The ${isCustomHookName(name.name) ? "hook" : "component"} \`${name.name}\` is defined inside a function.`,
    why: "Every call makes a new one, which React cannot match with the last.",
    help: "Move it to the top of the module, and pass in what it needs.",
  }),
});

/** The identifier that defines `node` as a component or a hook. */
function nameOf(
  node: AnyFunction | NodeOf<"ClassDeclaration" | "CallExpression">,
): Identifier | false | null | undefined {
  if (node.type === "ClassDeclaration") return componentOf(node) && node.id;
  if (node.type === "CallExpression") {
    const holder = isMemoOrForwardRef(node) && node.arguments.length > 0 && !isWrapper(node.parent) && variableOf(node);
    return holder && isComponentName(holder.name) && holder;
  }
  const isAssigned = outermostWrapper(node).parent?.type === "AssignmentExpression";
  const name = variableOf(node) ?? (isAssigned ? undefined : node.id);
  return name && (isCustomHookName(name.name) || (isComponentName(name.name) && takesProps(node, name))) && name;
}

/** Whether the parameters fit a component, judged as Biome judges them, so that existing suppressions stay in use. */
function takesProps(fn: AnyFunction, name: Identifier): boolean {
  if (fn.type === "FunctionDeclaration") return isComponentFunction(fn);
  const [first, second] = fn.params;
  return name === fn.id || (!second && (!first || !isBareParameter(first)));
}

function variableOf(value: Node): Identifier | undefined {
  const { parent } = outermostWrapper(value);
  const target =
    parent?.type === "VariableDeclarator"
      ? parent.id
      : parent?.type === "AssignmentExpression"
        ? parent.left
        : undefined;
  return isIdentifier(target) ? target : undefined;
}

function takesComponent({ params }: AnyFunction): boolean {
  return params.some((parameter) => {
    const target = parameter.type === "AssignmentPattern" ? parameter.left : parameter;
    return isComponentName(dottedName(target));
  });
}

function isMockFactory(fn: AnyFunction): boolean {
  const call = callReceiving(fn);
  return call !== undefined && /^(?:jest|vi)\.mock$/.test(dottedName(call.callee) ?? "");
}
