import { declareLintRule } from "ecotone";
import { binding, isFunction, rename } from "ecotone/js";
import { noUnusedFunctionParametersOptions } from "../../../rule-options/generated.js";
import { isRestSibling, objectPatternOf } from "../shared/destructuring.js";
import { isBareParameter } from "../shared/parameters.js";

/**
 * Disallow parameters that are never used.
 *
 * Callers go on passing a value that has no effect. A name that starts with `_` is exempt, and so is the lone
 * parameter of an arrow function without parentheses.
 *
 * The fix is unsafe because it hides the finding where using or deleting the parameter may be right.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function area(width, height) {
 *   return width * width;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const indexes = items.map((_item, index) => index);
 * ```
 */
export default declareLintRule({
  name: "noUnusedFunctionParameters",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "no-unused-vars" }],
  options: noUnusedFunctionParametersOptions,
  query: binding("parameter"),

  run({ node: { references, name, node, identifier }, options }) {
    if (references.length > 0 || name[0] === "_" || !isFunction(node)) return;
    const parameter = identifier.parent.type === "AssignmentPattern" ? identifier.parent : identifier;
    if (parameter.parent.type === "TSParameterProperty" || (options.ignoreRestSiblings && isRestSibling(identifier)))
      return;
    return !isBareParameter(identifier);
  },

  diagnostic: ({
    node: {
      name,
      identifier: { start },
    },
  }) => ({
    at: { start, end: start + name.length },
    message: `The parameter \`${name}\` is never used.`,
    why: "What callers pass for it has no effect.",
    help: "Remove it, or use it.",
  }),

  action({ node }) {
    if (objectPatternOf(node.identifier)) return;
    const marked = `_${node.name}`;
    return { message: `If it is meant to be unused, name it \`${marked}\`.`, edits: rename(node, marked) };
  },
});
