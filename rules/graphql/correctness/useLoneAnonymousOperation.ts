import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";

/**
 * Require an operation without a name to be the only one in its file.
 *
 * With several operations, a request must name the one to run.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * { cart { total } }
 * mutation EmptyCart { emptyCart }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * query Cart { cart { total } }
 * mutation EmptyCart { emptyCart }
 * ```
 */
export default declareLintRule({
  name: "useLoneAnonymousOperation",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/lone-anonymous-operation" }],
  query: ast("Document"),

  run({ file }) {
    const operations = file.nodes("OperationDefinition");
    return operations.length > 1 && operations.find(({ name }) => !name);
  },

  diagnostic: (_ctx, operation) => ({
    at: operation,
    message: "This operation has no name, but is not the only one in the file.",
    why: "A request has no way to select it, so a server rejects the document.",
    help: "Name it, or move it to a file of its own.",
  }),
});
