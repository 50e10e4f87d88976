import { declareLintRule, span } from "ecotone";
import { ast } from "ecotone/js";
import { noExcessiveClassesPerFileOptions } from "../../../rule-options/generated.js";
import { firstCodeOf } from "../shared/statement-starts.js";

/**
 * Limit the number of classes in a file.
 *
 * A class is easier to find in a file of its own. Class expressions and nested classes count too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Cart {}
 * const Order = class {};
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Cart {}
 * ```
 */
export default declareLintRule({
  name: "noExcessiveClassesPerFile",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "max-classes-per-file" }],
  options: noExcessiveClassesPerFileOptions,
  query: ast("Program"),

  run({ file, options }) {
    // Biome does not count the class of `export default class`.
    const { length } = file
      .nodes("ClassDeclaration", "ClassExpression")
      .filter(({ type, parent }) => type === "ClassExpression" || parent.type !== "ExportDefaultDeclaration");
    return length > options.maxClasses && { length };
  },

  diagnostic: ({ node, options }, { length }) => ({
    at: span(firstCodeOf(node), node.body.at(-1) ?? node),
    message: `This file has ${length} classes, and the limit is ${options.maxClasses}.`,
    why: "A class is easier to find in a file of its own.",
    help: "Move classes to other files.",
  }),
});
