import { declareLintRule } from "ecotone";
import { ancestors, ast, isOfType, isStrict, type Node, removeStatement, siblings } from "ecotone/js";
import { hasModuleSyntax, moduleKind } from "../shared/module-kind.js";

/**
 * Disallow `"use strict"` in code that is strict already.
 *
 * Modules and classes are always strict, and one directive covers everything inside it.
 *
 * A file without imports or exports may run as a script, which needs the directive. There the fix is unsafe, unless the
 * file's name or package.json makes it a module. A file that is written as CommonJS gets none.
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
    return siblings(node)?.find(isUseStrict) !== node;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This code is strict without the directive.",
    why: "Modules and classes are always strict, and one directive covers everything inside it.",
    help: 'If this file is CommonJS, say so with `"type": "commonjs"` in package.json.',
  }),

  action({ node, file, get }) {
    // A compiler that turns a module into CommonJS adds the directive itself.
    const isModule = get(hasModuleSyntax) || get(moduleKind) === "module";
    const staysStrict = isModule || file.dialect.sourceType === "script" || isCoveredByOtherCode(node);
    if (!staysStrict && get(moduleKind) === "script") return;
    return { message: "Remove the directive.", edits: removeStatement(node), unsafe: !staysStrict };
  },
});

/** Whether a class, or an earlier directive, makes the code strict even in a script. */
function isCoveredByOtherCode(directive: Node): boolean {
  return [...ancestors(directive)].some((each) => {
    if (isOfType(each, "ClassDeclaration", "ClassExpression")) return true;
    const first = isOfType(each, "Program", "BlockStatement") ? each.body.find(isUseStrict) : undefined;
    return first !== undefined && first !== directive;
  });
}

function isUseStrict(node: Node): boolean {
  return node.type === "ExpressionStatement" && node.directive === "use strict";
}
