import { declareLintRule } from "ecotone";
import { ast, closest, isCustomName, isKnownFunction, keywordOf } from "ecotone/css";
import { noUnknownFunctionOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

/**
 * Disallow functions that CSS does not have.
 *
 * One unknown function makes the browser drop the whole declaration. Custom functions, whose names start with `--`, are allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .tile { width: clac(100% - 2rem); }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .tile { width: calc(100% - 2rem); }
 * ```
 */
export default declareLintRule({
  name: "noUnknownFunction",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "function-no-unknown" }],
  options: noUnknownFunctionOptions,
  query: ast("Function"),

  run({ node, file: { dialect }, options }) {
    const { name } = node;
    if (isCustomName(name) || isKnownFunction(name) || isListed(options.ignore, name)) return false;
    if ((name === "v-bind" && dialect.framework === "vue") || (name === "theme" && dialect.tailwindDirectives))
      return false;
    // In a prelude, what looks like a function is part of the at-rule's own syntax.
    const declaration = closest(node, "Declaration");
    return declaration !== undefined && keywordOf(declaration.value[0]) !== "progid";
  },

  diagnostic: ({ node }) => ({
    at: node.nameRange,
    message: `CSS has no function \`${node.name}()\`.`,
    why: "The browser ignores a declaration that calls an unknown function.",
    help: "Check the spelling. If a build tool provides it, add it to the `ignore` option.",
  }),
});
