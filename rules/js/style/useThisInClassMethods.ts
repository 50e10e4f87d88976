import { declareLintRule } from "ecotone";
import { ast, closest, isFunction, keyName, thisOwner } from "ecotone/js";
import { useThisInClassMethodsOptions } from "../../../rule-options/generated.js";

/**
 * Require instance methods to use `this`.
 *
 * One that does not can be static or a plain function, and be called without an instance. Accessors and fields that
 * hold functions count as methods.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * class Till { round(sum) { return Math.round(sum); } }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * class Till { add(sum) { this.cash += sum; } static round(sum) {} }
 * ```
 */
export default declareLintRule({
  name: "useThisInClassMethods",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "class-methods-use-this" }],
  options: useThisInClassMethodsOptions,
  query: ast("MethodDefinition", "PropertyDefinition", "AccessorProperty"),

  run({ node, file, options }) {
    const { value, key } = node;
    if (node.static || !isFunction(value) || (node.type === "MethodDefinition" && node.kind === "constructor")) return;
    if (
      (options.ignoreOverrideMethods && node.override) ||
      (!node.computed && options.ignoreMethods.includes(keyName(node) ?? ""))
    )
      return;
    const owner = closest(node, "ClassDeclaration", "ClassExpression");
    if (owner?.implements?.length && options.ignoreClassesWithImplements !== "none") {
      const isPublic = key.type !== "PrivateIdentifier" && (node.accessibility ?? "public") === "public";
      if (isPublic || options.ignoreClassesWithImplements === "all") return;
    }
    const self = value.type === "ArrowFunctionExpression" ? node : value;
    return !file.nodesIn(value, "ThisExpression", "Super").some((use) => thisOwner(use) === self);
  },

  diagnostic: ({ node }) => ({
    at: node.key,
    message: "This method does not use `this`.",
    why: "It needs an instance to be called, and has no use for one.",
    help: "Make it static, or a function outside the class.",
  }),
});
