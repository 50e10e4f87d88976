import { declareLintRule, insertBefore, replace, textOf } from "ecotone";
import { findToken, isOfType, methodCall, withParentheses } from "ecotone/js";

/**
 * Give `reduce` a type argument rather than asserting the type of its initial value.
 *
 * A type argument is checked against the value, and an assertion is not.
 *
 * The fix is unsafe because the value may not have that type.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const names = users.reduce(collect, [] as string[]);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const names = users.reduce<string[]>(collect, []);
 * ```
 */
export default declareLintRule({
  name: "useReduceTypeParameter",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-reduce-type-parameter" }],
  query: methodCall("reduce", "reduceRight"),

  run({ node }) {
    const [, initial, extra] = node.arguments;
    return (
      !extra &&
      isOfType(initial, "TSAsExpression", "TSTypeAssertion") &&
      textOf(initial.typeAnnotation) !== "const" &&
      initial
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "The type of the initial value is asserted.",
    why: "An assertion hides a value that does not have the type.",
  }),

  action({ node, file }, initial) {
    const open = findToken(file, { start: withParentheses(node.callee).end, end: node.end }, "(");
    const edits = [replace(withParentheses(initial), file.slice(withParentheses(initial.expression)))];
    if (open && !node.typeArguments) edits.push(insertBefore(open, `<${textOf(initial.typeAnnotation)}>`));
    return { message: "Use a type argument.", edits };
  },
});
