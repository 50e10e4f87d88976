import { declareLintRule, type Signals } from "ecotone";
import { dottedName, isIdentifier, keyName, memberName, type Node, type NodeOf, stringValue } from "ecotone/js";
import { mentioning } from "../shared/mentioning.js";

/**
 * Disallow defining a property named `then`.
 *
 * `await` takes any object or module with a `then` for a promise, and calls it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const rule = { when: isLate, then: remind };
 * ```
 *
 * ### Valid
 *
 * ```js
 * const rule = { when: isLate, action: remind };
 * ```
 */
export default declareLintRule({
  name: "noThenProperty",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "unicorn/no-thenable" }],
  query: mentioning(
    "then",
    "Property",
    "MethodDefinition",
    "PropertyDefinition",
    "TSAbstractMethodDefinition",
    "AssignmentExpression",
    "CallExpression",
    "ExportNamedDeclaration",
  ),

  run({ node }): Signals<Node> {
    switch (node.type) {
      case "AssignmentExpression":
        return memberName(node.left) === "then" && node.left;
      case "CallExpression":
        return keysDefinedBy(node).filter((key) => stringValue(key) === "then");
      case "ExportNamedDeclaration":
        return exportedNames(node).filter((name) => isIdentifier(name, "then"));
      case "Property":
        // Biome does not look at a shorthand.
        if (node.shorthand) return false;
        return keyName(node) === "then" && node.parent.type === "ObjectExpression" && node.kind !== "set" && node.key;
      default:
        return keyName(node) === "then" && node.key;
    }
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This defines a property named `then`.",
    why: "`await` takes any object or module with a `then` for a promise, and calls it.",
    help: "Choose another name.",
  }),
});

function keysDefinedBy({ callee, arguments: [first, second] }: NodeOf<"CallExpression">): Node[] {
  const method = memberName(callee);
  if (method === "defineProperty")
    return second && /^(?:Object|Reflect)\.\w+$/.test(dottedName(callee) ?? "") ? [second] : [];
  if (method !== "fromEntries" || dottedName(callee) !== "Object.fromEntries" || first?.type !== "ArrayExpression")
    return [];
  return first.elements.flatMap((entry) => (entry?.type === "ArrayExpression" && entry.elements[0]) || []);
}

function exportedNames({ declaration, specifiers, source }: NodeOf<"ExportNamedDeclaration">): Node[] {
  if (declaration?.type === "VariableDeclaration") return declaration.declarations.map(({ id }) => id);
  return source ? [] : specifiers.map(({ exported }) => exported);
}
