import { declareLintRule } from "ecotone";
import { ast, closest, commentsBefore, isIdentifier, type Node, previousSibling, removeStatement } from "ecotone/js";

/**
 * Disallow a constructor that does only what the default one does.
 *
 * That is an empty one, or one that hands its parameters to `super`. It is allowed where it does more than it shows:
 * with decorators, parameter properties, `private` or `protected`, or TypeScript parameters that may narrow the
 * parent's.
 *
 * The fix is unsafe because the default constructor passes on every argument, and has the parent's visibility. In
 * TypeScript a constructor with parameters has no fix, since the calls that pass them would no longer compile.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Admin extends User {
 *   constructor(name) {
 *     super(name);
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Admin extends User {
 *   constructor(name) {
 *     super(name, "admin");
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noUselessConstructor",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [
    { tool: "eslint", rule: "no-useless-constructor" },
    { tool: "eslint", rule: "@typescript-eslint/no-useless-constructor" },
  ],
  query: ast("MethodDefinition"),

  run({ node, file }) {
    if (node.kind !== "constructor" || node.accessibility === "private" || node.accessibility === "protected") return;
    const { params, body } = node.value;
    const owner = closest(node, "ClassDeclaration", "ClassExpression");
    if (!owner || !body || body.body.length > 1 || owner.decorators.length > 0) return;
    if (params.some((each) => each.type === "TSParameterProperty" || each.decorators?.length)) return;
    const [only] = body.body;
    if (!only) return !owner.superClass;
    if (only.type !== "ExpressionStatement" || (file.dialect.isTypeScript && params.length > 0)) return;
    const call = only.expression;
    if (call.type !== "CallExpression" || call.callee.type !== "Super" || call.arguments.length !== params.length)
      return;
    return params.every((parameter, index) => isPassedOn(parameter, call.arguments[index]));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This constructor is not needed.",
    why: "A class without one behaves the same.",
    help: "Remove it.",
  }),

  action({ node, file }) {
    if (file.dialect.isTypeScript && node.value.params.length > 0) return;
    const previous = previousSibling(node);
    const isOverloaded = previous?.type === "MethodDefinition" && previous.kind === "constructor";
    // Its doc comment would pass to the next member.
    if (isOverloaded || commentsBefore(node).at(-1)?.type === "Block") return;
    return { message: "Remove the constructor.", edits: removeStatement(node) };
  },
});

function isPassedOn(parameter: Node, argument: Node | undefined): boolean {
  if (parameter.type === "RestElement")
    return argument?.type === "SpreadElement" && isPassedOn(parameter.argument, argument.argument);
  return parameter.type === "Identifier" && isIdentifier(argument, parameter.name);
}
