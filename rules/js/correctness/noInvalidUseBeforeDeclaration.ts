import { declareLintRule } from "ecotone";
import { binding, closest, isAmbient, type Node, type Reference } from "ecotone/js";

/**
 * Disallow using a variable, parameter, class or enum before its declaration has run.
 *
 * That throws a `ReferenceError`, or for a `var` gives `undefined`. A use inside a function that may be called later
 * is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const total = price * 2;
 * const price = 5;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const total = () => price * 2;
 * const price = 5;
 * ```
 */
export default declareLintRule({
  name: "noInvalidUseBeforeDeclaration",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [
    { tool: "eslint", rule: "no-use-before-define" },
    { tool: "eslint", rule: "@typescript-eslint/no-use-before-define" },
  ],
  query: binding("var", "let", "const", "using", "parameter", "class", "enum", "enumMember", "import"),

  run({ node: { references, identifier, node, kind, declarations } }) {
    const first = references[0];
    if (!first || (kind === "import" && node.type !== "TSImportEqualsDeclaration")) return;
    const { parent } = identifier;
    const hasValue =
      parent.type === "VariableDeclarator" || parent.type === "AssignmentPattern" || parent.type === "TSEnumMember";
    const { end } = hasValue ? parent : identifier;
    if (first.start >= end || isAmbient(node) || declarations.some((each) => each.kind === "function")) return;
    return references.filter(
      (use) => use.start < end && isEvaluated(use) && unitOf(use.identifier) === unitOf(identifier),
    );
  },

  diagnostic: ({ node }, use) => ({
    at: use,
    message: `\`${node.name}\` is used before its declaration has run.`,
    why: node.kind === "var" ? "It is still `undefined` here." : "It has no value yet, so this fails.",
    help: "Move the declaration above the use.",
    details: [{ at: node.identifier, message: "It is declared here." }],
  }),
});

function isEvaluated({ isTypeOnly, identifier: { parent } }: Reference): boolean {
  return !isTypeOnly && parent.type !== "ExportSpecifier" && !closest(parent, "Decorator");
}

/** The code that runs in one go with `node`. */
function unitOf(node: Node): Node | undefined {
  return closest(
    node,
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "MethodDefinition",
    "PropertyDefinition",
    "AccessorProperty",
    "StaticBlock",
    "TSModuleBlock",
  );
}
