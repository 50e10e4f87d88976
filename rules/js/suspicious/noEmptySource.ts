import { declareLintRule } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { noEmptySourceOptions } from "../../../rule-options/generated.js";
import { countsAsEmpty, emptySourceDiagnostic } from "../../shared/empty-source.js";
import { isHiddenAsScript } from "../shared/blind-spots.js";

/**
 * Disallow files without code.
 *
 * An empty file is usually left over from a move. Directives, empty blocks and lone semicolons are not code, and
 * comments count only with `allowComments`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * "use strict";
 * ```
 *
 * ### Valid
 *
 * ```js
 * export const currency = "EUR";
 * ```
 */
export default declareLintRule({
  name: "noEmptySource",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "unicorn/no-empty-file" }],
  options: noEmptySourceOptions,
  query: ast("Program"),

  run: ({ node, file, options }) =>
    !file.dialect.isDeclaration &&
    !isHiddenAsScript(file) &&
    node.body.every(isEmpty) &&
    !REFERENCE.test(file.text) &&
    countsAsEmpty(file, options.allowComments),

  diagnostic({ node, file }) {
    const diagnostic = emptySourceDiagnostic(file);
    return { ...diagnostic, at: node.hashbang ?? node.body[0] ?? diagnostic.at };
  },
});

const REFERENCE = /^\/\/\/\s*<reference\s/m;

function isEmpty(statement: Node): boolean {
  if (statement.type === "BlockStatement") return statement.body.length === 0;
  return statement.type === "EmptyStatement" || ("directive" in statement && typeof statement.directive === "string");
}
