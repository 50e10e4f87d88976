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
  isFunction,
  isIdentifier,
  isJsx,
  isWrapper,
  methodOf,
  type Node,
  type NodeOf,
  outermostWrapper,
  returnedExpressions,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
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
  const { parent } = node;
  if ((parent.type === "Property" || parent.type === "PropertyDefinition") && parent.value === node)
    return isComponentMember(parent, node) && parent.key.type === "Identifier" && parent.key;
  if (node.type === "CallExpression") {
    const holder = isMemoOrForwardRef(node) && node.arguments.length > 0 && !isWrapper(node.parent) && variableOf(node);
    return holder && isComponentName(holder.name) && holder;
  }
  const isAssigned = outermostWrapper(node).parent?.type === "AssignmentExpression";
  const name = variableOf(node) ?? (isAssigned ? undefined : node.id);
  return name && (isCustomHookName(name.name) || (isComponentName(name.name) && takesProps(node, name))) && name;
}

/** A capitalised property is as often a handler in a table, so it counts only if it returns JSX. */
function isComponentMember(member: NodeOf<"Property" | "PropertyDefinition">, value: Node): boolean {
  const { key } = member;
  if (member.computed || !isIdentifier(key) || !isComponentName(key.name) || isHiddenByParentheses(value)) return false;
  if (value.type === "CallExpression") {
    return isMemoOrForwardRef(value) && isFunction(value.arguments[0]) && returnsJsx(value.arguments[0]);
  }
  if (!isFunction(value) || methodOf(value) || !takesProps(value, key)) return false;
  return member.type === "PropertyDefinition" || returnsJsx(value);
}

function returnsJsx(fn: AnyFunction): boolean {
  return returnedExpressions(fn).some(mayBeJsx);
}

function mayBeJsx(value: Node): boolean {
  if (value.type === "ConditionalExpression") return mayBeJsx(value.consequent) || mayBeJsx(value.alternate);
  return isJsx(value);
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
