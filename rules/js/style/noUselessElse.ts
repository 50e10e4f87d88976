import { contains, declareLintRule, indentationOf, keptComments, replace } from "ecotone";
import {
  ast,
  boundNames,
  controlFlowOf,
  fileOf,
  isOfType,
  type Node,
  type NodeOf,
  type SemanticModel,
  semanticModel,
  unwrapBlock,
} from "ecotone/js";
import { isBlockScoped } from "../shared/block-scope.js";
import { elseClauseOf, isElseIf } from "../shared/if-statements.js";
import { continuesLine, lacksSemicolon, separatorAfter } from "../shared/statement-ends.js";

/**
 * Disallow `else` after a branch that always leaves.
 *
 * After `return`, `throw`, `break` or `continue`, the rest can stand on its own, one level less deep.
 *
 * There is no fix where a `break` within a `switch` lets the branch reach its end after all, or where a name that the
 * `else` declares would meet another.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * function fee(age) { if (age < 5) { return 0; } else { return 8; } }
 * ```
 *
 * ### Valid
 *
 * ```js
 * function fee(age) { if (age < 5) { return 0; } return 8; }
 * ```
 */
export default declareLintRule({
  name: "noUselessElse",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-else-return" }],
  query: ast("IfStatement"),

  run({ node }) {
    if (isElseIf(node)) return;
    const useless: NodeOf<"IfStatement">[] = [];
    for (
      let link: Node = node;
      link.type === "IfStatement" && link.alternate && leaves(link.consequent);
      link = link.alternate
    )
      useless.push(link);
    return useless;
  },

  diagnostic: (_ctx, link) => ({
    at: elseClauseOf(link),
    message: "This `else` is not needed.",
    why: "The branch before it always leaves.",
    help: "Move its contents after the `if`.",
  }),

  action({ node, file, get }, link) {
    const { alternate, consequent } = link;
    if (link !== node || !alternate || !isOfType(node.parent, "BlockStatement", "Program", "SwitchCase", "StaticBlock"))
      return;
    if (controlFlowOf(node).canComplete(consequent) || alternate.type === "FunctionDeclaration") return;
    if (alternate.type === "BlockStatement" && !canLeaveBlock(alternate, get(semanticModel))) return;
    const clause = elseClauseOf(link);
    const gap = { start: consequent.end, end: clause.start };
    const isBare = file.commentsIn(gap).length === 0;
    const keyword = { start: isBare ? gap.start : clause.start, end: alternate.start };
    const lineBreak = `\n${indentationOf(node)}`;
    const end = lacksSemicolon(consequent) && continuesLine(alternate) ? ";" : "";
    const edits = [replace(keyword, lineBreak + end + keptComments(file, keyword))];
    return {
      message: "Remove the `else`.",
      edits:
        alternate.type === "BlockStatement"
          ? [...edits, unwrapBlock(alternate), separatorAfter(alternate, alternate.body.at(-1) ?? consequent)]
          : edits,
    };
  },
});

/** Whether what the block declares can move one scope out without meeting another use of its name. */
function canLeaveBlock(block: NodeOf<"BlockStatement">, model: SemanticModel): boolean {
  const declarations = block.body.filter(isBlockScoped);
  if (declarations.length === 0) return true;
  const outer = block.parent.parent;
  if (
    outer?.type !== "BlockStatement" ||
    declarations.some((each) => each.type !== "VariableDeclaration" || each.kind.endsWith("using"))
  )
    return false;
  const names = new Set(declarations.flatMap(boundNames).map(({ name }) => name));
  const isTaken = [...names].some((name) => model.lookup(name, block.parent, "any"));
  // Only the last statement of a block is fixed, so that two fixes of one pass cannot both bring a name out.
  return (
    !isTaken &&
    outer.body.at(-1) === block.parent &&
    fileOf(block)
      .nodesIn(outer, "Identifier", "JSXIdentifier")
      .every((use) => !names.has(use.name) || contains(block, use))
  );
}

/** Within a `switch` of its own, `break` does not leave the branch. */
function leaves(node: Node | null | undefined, isInSwitch = false): boolean {
  switch (node?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
    case "ContinueStatement":
      return true;
    case "BreakStatement":
      return !isInSwitch;
    case "BlockStatement":
      return leaves(node.body.at(-1), isInSwitch);
    case "IfStatement":
      return leaves(node.consequent, isInSwitch) && leaves(node.alternate, isInSwitch);
    case "SwitchStatement":
      return (
        node.cases.some(({ test }) => !test) &&
        node.cases.every(
          (clause) =>
            (clause.consequent.length === 0 && clause !== node.cases.at(-1)) || leaves(clause.consequent.at(-1), true),
        )
      );
    default:
      return false;
  }
}
