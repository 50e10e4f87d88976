import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { useMaxParamsOptions } from "../../../rule-options/generated.js";
import { parameterListOf } from "../shared/function-like.js";

/**
 * Limit the number of a function's parameters.
 *
 * A caller has to remember their order, and a reader of the call cannot tell which is which. TypeScript's `this`
 * parameter counts too.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function address(name, street, city, region, postcode) {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function address({ name, street, city, region, postcode }) {}
 * ```
 */
export default declareLintRule({
  name: "useMaxParams",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "max-params" }],
  options: useMaxParamsOptions,
  query: ast(
    "FunctionDeclaration",
    "FunctionExpression",
    "ArrowFunctionExpression",
    "TSDeclareFunction",
    "TSFunctionType",
  ),

  run({ node: { type, params, parent }, options }) {
    if (type === "TSFunctionType" && parent.type !== "TSTypeAliasDeclaration") return;
    // Biome passes over `export default function`.
    if (type === "FunctionDeclaration" && parent.type === "ExportDefaultDeclaration") return;
    return params.length > options.max && params.length;
  },

  diagnostic: ({ node, file, options }, count) => ({
    at: parameterListOf(file, node.params) ?? node,
    message: `This function has ${count} parameters, and the limit is ${options.max}.`,
    why: "Arguments are easily passed in the wrong order.",
    help: "Gather them in an object.",
  }),
});
