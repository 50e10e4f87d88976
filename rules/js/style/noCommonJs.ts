import { declareLintRule } from "ecotone";
import { callOf, globalName, globalUse, isAssignmentTarget, memberName } from "ecotone/js";

/**
 * Disallow `require`, `module.exports` and `exports`.
 *
 * Tools can follow `import` and `export` without running the code. Files ending in `.cjs` or `.cts` are exempt.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const shop = require("./shop");
 * ```
 *
 * ### Valid
 *
 * ```js
 * import shop from "./shop";
 * ```
 */
export default declareLintRule({
  name: "noCommonJs",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "import/no-commonjs" }],
  query: globalUse("require", "module", "exports"),

  run({ node, file }) {
    if (/\.c[jt]s$/.test(file.path)) return;
    const name = globalName(node);
    if (name === "require") return callOf(node);
    const { parent } = node;
    if (parent.type !== "MemberExpression" || parent.computed) return;
    return (name === "exports" || memberName(parent) === "exports") && isAssignmentTarget(parent) && parent;
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This is CommonJS.",
    why: "Tools cannot follow it as reliably as ECMAScript modules.",
    help: "Use `import` and `export`.",
  }),
});
