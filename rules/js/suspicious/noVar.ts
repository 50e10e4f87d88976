import { contains, declareLintRule, replace } from "ecotone";
import { type Binding, findToken, isOfType, type Node, type NodeOf, semantic } from "ecotone/js";
import { declaredBindings, isInitialized } from "../shared/constness.js";

/**
 * Disallow `var`.
 *
 * A `var` is visible in its whole function, even before its declaration and outside its block. `let` and `const` exist
 * only where they are written.
 *
 * The fix is unsafe because a closure in a loop then sees its own variable, and a script no longer defines a global.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * var retries = 3;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const retries = 3;
 * ```
 */
export default declareLintRule({
  name: "noVar",
  version: "0.1.0",
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-var" }],
  query: semantic("VariableDeclaration"),

  // Only `var` adds a property to `globalThis`, so `declare global` needs it.
  run: ({ node }) => node.kind === "var" && !isInGlobalBlock(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This variable is declared with `var`.",
    why: "It can be read before this line and outside its block, where it holds `undefined` or an old value.",
    help: "Declare it with `let` or `const`, in the block that needs it.",
  }),

  action({ node, file, model }) {
    const bindings = declaredBindings(node, model);
    const block = blockOf(node);
    const keyword = findToken(file, node, "var");
    if (!keyword || !block || !bindings.every((binding) => staysWithin(binding, block))) return;
    const kind = isInitialized(node) && !bindings.some((binding) => binding.isReassigned) ? "const" : "let";
    return { message: `Use \`${kind}\`.`, edits: replace(keyword, kind) };
  },
});

function isInGlobalBlock({ parent }: Node): boolean {
  const block = parent?.type === "ExportNamedDeclaration" ? parent.parent : parent;
  return block?.parent?.type === "TSModuleDeclaration" && block.parent.global;
}

/** What a `let` in this place would be confined to. Nothing where only a `var` may stand, as after `if (…)`. */
function blockOf(node: NodeOf<"VariableDeclaration">): Node | undefined {
  const { parent } = node;
  if (isOfType(parent, "ExportNamedDeclaration", "SwitchCase")) return parent.parent;
  if (isOfType(parent, "ForStatement", "ForInStatement", "ForOfStatement"))
    return parent.body === node ? undefined : parent;
  return isOfType(parent, "Program", "BlockStatement", "StaticBlock", "TSModuleBlock") ? parent : undefined;
}

function staysWithin({ name, declarations, references, identifier, scope }: Binding, block: Node): boolean {
  if (name === "let" || declarations.length > 1) return false;
  const declarator = declarations[0]?.node ?? identifier;
  return references.every((use) => {
    const runsLater = use.scope.variableScope !== scope || use.isExport || use.isTypeOnly;
    return contains(block, use) && (use.start >= declarator.end || runsLater);
  });
}
