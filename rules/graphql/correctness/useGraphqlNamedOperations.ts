import { declareLintRule, insertAfter, type Range, textOf } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";

/**
 * Require a name for every operation.
 *
 * Logs, caches and generated code identify an operation by its name. The shorthand `{ … }` is allowed.
 *
 * The fix is unsafe because the name that it derives may be taken in another file.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * mutation { emptyCart }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * mutation EmptyCart { emptyCart }
 * ```
 */
export default declareLintRule({
  name: "useGraphqlNamedOperations",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/no-anonymous-operations" }],
  query: ast("OperationDefinition"),

  run: ({ node }) => !node.name && node.selectionSet.start > node.start,

  diagnostic: ({ node }) => ({
    at: keywordOf(node),
    message: `This ${node.operation} has no name.`,
    why: "It cannot be told from other operations in logs, caches and generated code.",
    help: "Name it after what it does.",
  }),

  action({ node, file }) {
    const name = suggestedName(node);
    const rival = file.nodes("OperationDefinition").find((each) => each.name?.value === name);
    const first = file.nodes("OperationDefinition").find((each) => suggestedName(each) === name && !each.name);
    return (
      !rival && first === node && { message: `Name it \`${name}\`.`, edits: insertAfter(keywordOf(node), ` ${name}`) }
    );
  },
});

function keywordOf(node: NodeOf<"OperationDefinition">): Range {
  const from = node.description?.end ?? node.start;
  const trivia = /^(?:[\s,]|#.*)*/.exec(textOf(node).slice(from - node.start))?.[0] ?? "";
  return { start: from + trivia.length, end: from + trivia.length + node.operation.length };
}

function suggestedName({ selectionSet, operation }: NodeOf<"OperationDefinition">): string {
  const field = selectionSet.selections.find((selection) => selection.type === "Field");
  const words = (field?.alias ?? field?.name)?.value ?? operation;
  return words.replace(/(?:^_*|_+)([a-z])/gi, (_match, letter: string) => letter.toUpperCase());
}
