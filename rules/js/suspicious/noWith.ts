import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";

/**
 * Disallow `with` statements.
 *
 * Inside one, nobody can tell from the code whether a name is a variable or a property.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```cjs,expect_diagnostic
 * with (canvas) { width = 640; }
 * ```
 *
 * ### Valid
 *
 * ```cjs
 * canvas.width = 640;
 * ```
 */
export default declareLintRule({
  name: "noWith",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-with" }],
  query: ast("WithStatement"),

  run: () => true,

  diagnostic: ({ node }) => ({
    at: node,
    message: "This is a `with` statement.",
    why: "Inside one, nobody can tell from the code whether a name is a variable or a property.",
    help: "Name the object at each use, or destructure it.",
  }),
});
