import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { quote, semantic } from "ecotone/js";
import { mayRelyOnSloppyMode, needsSloppyMode } from "../shared/sloppy-code.js";

/**
 * Start a script with `"use strict"`.
 *
 * Without it, a misspelt assignment creates a global and some failures pass in silence. Modules are strict already, so
 * only `.cjs` files, and `.js` files in a package of `"type": "commonjs"`, are checked.
 *
 * The fix is meant to make such failures throw. There is none for a file with syntax that strict mode forbids, such as
 * `with` or `010`, or that calls a function outside its block. It is unsafe where the file may rely on sloppy mode: it
 * assigns an undeclared name, uses `this` in a function that is called without a receiver, or depends on `eval` or the
 * old `arguments`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```cjs,expect_diagnostic
 * module.exports = { currency: "EUR" };
 * ```
 *
 * ### Valid
 *
 * ```cjs
 * "use strict";
 * module.exports = { currency: "EUR" };
 * ```
 */
export default declareLintRule({
  name: "useStrictMode",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "strict" }],
  query: semantic("Program"),

  run: ({ node, file }) =>
    file.dialect.sourceType === "script" &&
    file.regions[0]?.start === 0 &&
    !node.body.some((each) => "directive" in each && each.directive === "use strict") &&
    node.body[0],

  diagnostic: ({ node }, first) => ({
    at: node.hashbang ?? first,
    message: "This script is not in strict mode.",
    why: "Mistakes that would throw in a module pass unnoticed here.",
    help: 'Rewrite what strict mode forbids, and add `"use strict"`.',
  }),

  action({ node, file, model }, first) {
    if (needsSloppyMode(file, model)) return;
    const directive = `${quote(file, "use strict")};`;
    const previous = node.body.findLast((each) => "directive" in each && each.directive) ?? node.hashbang;
    return {
      message: 'Add `"use strict"`.',
      edits: previous ? insertAfter(previous, `\n${directive}`) : insertBefore(first, `${directive}\n`),
      unsafe: mayRelyOnSloppyMode(file, model),
    };
  },
});
