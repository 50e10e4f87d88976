import { declareLintRule } from "ecotone";
import { ast } from "ecotone/css";
import { noExcessiveSelectorClassesOptions } from "../../../rule-options/generated.js";

/**
 * Limit how many classes one selector may have.
 *
 * Every class raises a selector's specificity and ties it closer to the markup. The rule counts a selector as it is written,
 * with the arguments of its pseudo-classes and without its parent rule. It does nothing until `maxClasses` is set.
 *
 * ## Examples
 *
 * ```json,options
 * { "options": { "maxClasses": 2 } }
 * ```
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic,use_options
 * .sidebar .menu .item { margin: 0; }
 * ```
 *
 * ### Valid
 *
 * ```css,use_options
 * .sidebar .item, .footer .item { margin: 0; }
 * ```
 */
export default declareLintRule({
  name: "noExcessiveSelectorClasses",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "stylelint", rule: "selector-max-class" }],
  options: noExcessiveSelectorClassesOptions,
  query: ast("Selector"),

  run({ node, file, options: { maxClasses } }) {
    if (maxClasses === undefined || node.parent.type !== "StyleRule") return;
    const count = file.nodesIn(node, "ClassSelector").length;
    return count > maxClasses && { count };
  },

  diagnostic: ({ node, options }, { count }) => ({
    at: node,
    message: `This selector has ${count} ${count === 1 ? "class" : "classes"}, and the limit is ${options.maxClasses}.`,
    why: "Long chains of classes are hard to override and break when the markup changes.",
    help: "Give the element a class of its own.",
  }),
});
