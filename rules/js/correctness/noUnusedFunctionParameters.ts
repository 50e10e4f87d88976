import { declareLintRule } from "ecotone";
import { binding, isFunction, rename } from "ecotone/js";
import { noUnusedFunctionParametersOptions } from "../../../rule-options/generated.js";
import { passesForUsed } from "../shared/blind-spots.js";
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
  // A parameter shares its binding with a type parameter of the same name.
  query: binding("parameter", "typeParameter"),

  run({ node: binding, file, options }) {
    const { references, name, declarations } = binding;
    if (references.some(({ meaning }) => meaning !== "type") || name[0] === "_") return;
    const declaration = declarations.find(({ kind }) => kind === "parameter");
    if (!declaration || !isFunction(declaration.node) || passesForUsed(binding, file)) return;
    const { identifier } = declaration;
    const parameter = identifier.parent.type === "AssignmentPattern" ? identifier.parent : identifier;
    if (parameter.parent.type === "TSParameterProperty" || (options.ignoreRestSiblings && isRestSibling(identifier)))
      return;
    return !isBareParameter(identifier) && identifier;
  },

  diagnostic: ({ node: { name } }, { start }) => ({
    at: { start, end: start + name.length },
    message: `The parameter \`${name}\` is never used.`,
    why: "What callers pass for it has no effect.",
    help: "Remove it, or use it.",
  }),

  action({ node }, identifier) {
    if (objectPatternOf(identifier)) return;
    const marked = `_${node.name}`;
    return { message: `If it is meant to be unused, name it \`${marked}\`.`, edits: rename(node, marked, "value") };
  },
});
