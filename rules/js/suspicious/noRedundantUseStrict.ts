import { declareLintRule } from "ecotone";
import { ast, isStrict, removeStatement, siblings } from "ecotone/js";
import { runsAsModule } from "../shared/module-kind.js";

/**
 * Disallow `"use strict"` in code that is strict already.
 *
 * Modules and classes are always strict, and one directive covers everything inside it.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```cjs,expect_diagnostic
 * class Parser { read() { "use strict"; } }
 * ```
 *
 * ### Valid
 *
 * ```cjs
 * function parse() { "use strict"; }
 * ```
 */
export default declareLintRule({
  name: "noRedundantUseStrict",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: ast("ExpressionStatement"),

  run({ node, file }) {
    if (node.directive !== "use strict") return;
    const { parent } = node;
    if (file.dialect.sourceType === "module" || (parent.parent && isStrict(parent.parent))) return true;
    return (
      siblings(node)?.find((each) => each.type === "ExpressionStatement" && each.directive === "use strict") !== node
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code is strict without the directive.",
    why: "Modules and classes are always strict, and one directive covers everything inside it.",
    help: 'If this file is CommonJS, say so with `"type": "commonjs"` in package.json.',
  }),

  action: ({ node, file }) =>
    (file.dialect.sourceType === "script" || runsAsModule(file)) && {
      message: "Remove the directive.",
      edits: removeStatement(node),
    },
});
