import { contains, declareLintRule, indentationOf, insertAfter, replace } from "ecotone";
import { boundNames, commentsAfter, type NodeOf, type SemanticModel, semantic, tokenBefore } from "ecotone/js";
import { isBlockScoped } from "../shared/block-scope.js";

/**
 * Disallow declarations directly in a `case`.
 *
 * All the cases of a `switch` share one scope, so the others can see the name but find it without a value.
 *
 * There is no fix where another case uses or declares the name too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * switch (action) {
 *   case "add":
 *     const item = create();
 *     list.push(item);
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * switch (action) {
 *   case "add": {
 *     const item = create();
 *     list.push(item);
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noSwitchDeclarations",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "no-case-declarations" }],
  query: semantic("SwitchCase"),

  run: ({ node }) => node.consequent.filter(isBlockScoped),

  diagnostic: (_ctx, declaration) => ({
    at: declaration,
    message: "This declaration belongs to the whole `switch`.",
    why: "Other cases can see it, though it has not run for them.",
    help: "Put the case's code in a block, or declare it before the `switch`.",
  }),

  action({ node, file, model }) {
    const [first] = node.consequent;
    const colon = first && tokenBefore(first);
    if (!colon || sharesNames(node, model)) return;
    const last =
      commentsAfter(node).findLast(({ start }) => file.lines.lineOf(start) === file.lines.lineOf(node.end)) ?? node;
    const close =
      file.text.slice(node.start, last.end).includes("\n") || last !== node ? `\n${indentationOf(node)}}` : " }";
    return { message: "Put the case's code in a block.", edits: [replace(colon, ": {"), insertAfter(last, close)] };
  },
});

/** Whether the rest of the `switch` uses what the case declares, or adds to it. */
function sharesNames(clause: NodeOf<"SwitchCase">, model: SemanticModel): boolean {
  const code = { start: clause.test?.end ?? clause.start, end: clause.end };
  return clause.consequent
    .filter(isBlockScoped)
    .flatMap(boundNames)
    .flatMap((name) => model.bindingOf(name) ?? [])
    .flatMap(({ references, declarations }) => [...references, ...declarations])
    .some(({ identifier }) => contains(clause.parent, identifier) && !contains(code, identifier));
}
