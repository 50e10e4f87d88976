import { contains, declareLintRule, replace } from "ecotone";
import {
  ancestors,
  type Binding,
  boundNames,
  findToken,
  isOfType,
  type JsFile,
  type Node,
  type NodeOf,
  semantic,
} from "ecotone/js";
import { declaredBindings, isInitialized } from "../shared/constness.js";
import { hasModuleSyntax } from "../shared/module-kind.js";

const COMMONJS_PARAMETERS = new Set(["exports", "require", "module", "__filename", "__dirname"]);

/**
 * Disallow `var`.
 *
 * A `var` is visible in its whole function, even before its declaration and outside its block. `let` and `const` exist
 * only where they are written.
 *
 * The fix is unsafe because a closure in a loop then sees its own variable, and a script no longer defines a global.
 * There is none where the variable is declared twice, is used outside its block or `case`, or has the name of a `catch`
 * parameter or of one that CommonJS provides.
 *
 * It is allowed in `declare global`, and in a declaration file anywhere but in a namespace.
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

  run: ({ node, file }) => node.kind === "var" && !describesOutsideVariable(node, file),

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
    if (boundNames(node).some(({ name }) => isTaken(name, block, file))) return;
    const kind = isInitialized(node) && !bindings.some((binding) => binding.isReassigned) ? "const" : "let";
    return { message: `Use \`${kind}\`.`, edits: replace(keyword, kind) };
  },
});

/** Only `var` adds a property to `globalThis`, and a declaration file says what is, whether or not that is good. */
function describesOutsideVariable(node: Node, file: JsFile): boolean {
  const blocks = [...ancestors(node)].filter((each) => each.type === "TSModuleDeclaration");
  if (blocks.some((block) => block.global)) return true;
  // Biome does report the members of a namespace.
  return file.dialect.isDeclaration && blocks.every(({ id }) => id.type === "Literal");
}

/** What a `let` in this place would be confined to. Nothing where only a `var` may stand, as after `if (…)`. */
function blockOf(node: NodeOf<"VariableDeclaration">): Node | undefined {
  const { parent } = node;
  if (parent.type === "ExportNamedDeclaration") return parent.parent;
  if (isOfType(parent, "ForStatement", "ForInStatement", "ForOfStatement"))
    return parent.body === node ? undefined : parent;
  return isOfType(parent, "Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock")
    ? parent
    : undefined;
}

/** Whether the block is the body of something that has `name` as a parameter, which only a `var` may declare again. */
function isTaken(name: string, block: Node, file: JsFile): boolean {
  const { parent } = block;
  if (parent?.type === "CatchClause") return boundNames(parent.param).some((each) => each.name === name);
  return block.type === "Program" && COMMONJS_PARAMETERS.has(name) && !file.get(hasModuleSyntax);
}

function staysWithin({ name, declarations, references, identifier, scope }: Binding, block: Node): boolean {
  if (name === "let" || declarations.length > 1) return false;
  const declarator = declarations[0]?.node ?? identifier;
  return references.every((use) => {
    const runsLater = use.scope.variableScope !== scope || use.isExport || use.isTypeOnly;
    return contains(block, use) && (use.start >= declarator.end || runsLater);
  });
}
