import { between, declareLintRule, indentationOf, replace } from "ecotone";
import { ast, isOfType } from "ecotone/js";

/**
 * Declare one variable in each statement.
 *
 * Each can then be moved, removed or commented on its own. The header of a `for` is exempt, and so is an
 * exported or ambient declaration.
 *
 * The fix is unsafe because a comment may have been about all the variables.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * let width = 4, height = 3;
 * ```
 *
 * ### Valid
 *
 * ```js
 * let width = 4;
 * let height = 3;
 * ```
 */
export default declareLintRule({
  name: "useSingleVarDeclarator",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "one-var" }],
  query: ast("VariableDeclaration"),

  run({ node }) {
    const { parent } = node;
    // As in Biome, exported and ambient declarations may list several.
    if (node.declarations.length < 2 || node.declare || parent.type === "ExportNamedDeclaration") return;
    return parent.type !== "ForStatement" || parent.init !== node;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This statement declares several variables.",
    why: "They cannot be moved or removed one at a time.",
    help: "Write a statement for each.",
  }),

  action({ node, file }) {
    if (!isOfType(node.parent, "Program", "BlockStatement", "StaticBlock", "SwitchCase", "TSModuleBlock")) return;
    const lineBreak = `\n${indentationOf(node)}`;
    const end = file.text[node.end - 1] === ";" ? ";" : "";
    const edits = node.declarations.flatMap((declarator, index) => {
      const previous = node.declarations[index - 1];
      if (!previous) return [];
      const gap = between(previous, declarator);
      const comments = file
        .commentsIn(gap)
        .map(
          (each) =>
            (file.lines.lineOf(each.start) === file.lines.lineOf(gap.start) ? " " : lineBreak) + file.slice(each),
        );
      return [replace(gap, `${end}${comments.join("")}${lineBreak}${node.kind} `)];
    });
    return { message: "Write a statement for each.", edits };
  },
});
