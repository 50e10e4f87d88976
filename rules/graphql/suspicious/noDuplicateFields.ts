import { declareLintRule } from "ecotone";
import { ast } from "ecotone/graphql";
import { findRepeatedNames, repeatedNameDiagnostic } from "../shared/repeated-names.js";

const SUBJECTS = { OperationDefinition: "variable", Field: "argument", SelectionSet: "field" };

/**
 * Disallow repeating a selected field, an argument or a variable.
 *
 * A repeated selection adds nothing, and the other two make the operation invalid. A field with an alias counts under that alias.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * { order { total buyer total } }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * { order { total gross: total(tax: true) } }
 * ```
 */
export default declareLintRule({
  name: "noDuplicateFields",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/no-duplicate-fields" }],
  query: ast("OperationDefinition", "Field", "SelectionSet"),

  run({ node }) {
    if (node.type === "Field") return findRepeatedNames(node.arguments.map(({ name }) => name));
    if (node.type === "OperationDefinition")
      return findRepeatedNames(node.variableDefinitions.map(({ variable }) => variable.name));
    return findRepeatedNames(
      node.selections.flatMap((each) => (each.type === "Field" ? (each.alias ?? each.name) : [])),
    );
  },

  diagnostic: ({ node }, repeat) =>
    repeatedNameDiagnostic(
      SUBJECTS[node.type],
      repeat,
      "The repeat is at best redundant, and may stand where another name was meant.",
    ),
});
