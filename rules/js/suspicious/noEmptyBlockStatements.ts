import { declareLintRule } from "ecotone";
import { ast, methodOf, type Node } from "ecotone/js";

/**
 * Disallow empty blocks, function bodies and `switch` statements.
 *
 * A reader cannot tell whether the code is missing or nothing should happen. A comment inside settles that. A
 * constructor may be empty if it is private or protected, or declares properties.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * try { load(); } catch {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * try { load(); } catch {
 *   // The defaults will do.
 * }
 * ```
 */
export default declareLintRule({
  name: "noEmptyBlockStatements",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-empty" }],
  query: ast("BlockStatement", "StaticBlock", "SwitchStatement"),

  run({ node, file }) {
    if ((node.type === "SwitchStatement" ? node.cases : node.body).length > 0) return;
    const trailing = /[ \t]*\/[/*]/y;
    trailing.lastIndex = node.end;
    return file.commentsIn(node).length === 0 && !trailing.test(file.text) && !isPurposefulConstructor(node.parent);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This block is empty.",
    why: "It may be unfinished, or left over.",
    help: "Remove it, or say in a comment why it is empty.",
  }),
});

function isPurposefulConstructor(fn: Node): boolean {
  const method = methodOf(fn);
  if (method?.type !== "MethodDefinition" || method.kind !== "constructor") return false;
  return (
    method.accessibility === "private" ||
    method.accessibility === "protected" ||
    method.value.params.some(({ type }) => type === "TSParameterProperty")
  );
}
