import { declareLintRule, insertAfter } from "ecotone";
import { ast, attributeName } from "ecotone/js";

/**
 * Require `={true}` on a JSX attribute that has no value.
 *
 * A bare name looks like the shorthand `{ open }` of an object, which passes the variable. In JSX it passes `true`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Drawer open />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Drawer open={true} />;
 * ```
 */
export default declareLintRule({
  name: "noImplicitBoolean",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "react/jsx-boolean-value", inspired: true }],
  query: ast("JSXAttribute"),

  run: ({ node }) => node.value === null,

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${attributeName(node)}\` is implicitly \`true\`.`,
    why: "A bare name can be mistaken for passing a variable.",
  }),

  action: ({ node }) => ({ message: "Write `={true}`.", edits: insertAfter(node, "={true}") }),
});
