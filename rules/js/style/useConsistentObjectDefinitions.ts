import { declareLintRule, insertAfter, keptComments, remove, replace, textOf } from "ecotone";
import { ast, descendants, findToken, isIdentifier, keyName, withParentheses } from "ecotone/js";
import { useConsistentObjectDefinitionsOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";
import { constructorUseOf } from "../shared/constructor-uses.js";
import { keepingComments } from "../shared/kept-comments.js";
import { repeatsParameter } from "../shared/repeated-parameters.js";

/**
 * Write the properties and methods of object literals in one way.
 *
 * By default that is the shorthand, wherever it means the same.
 *
 * A method cannot be a constructor. So there is no fix where the file constructs the function, extends it or uses its
 * `prototype`, and the fix is unsafe where its name, such as a capitalized one, suggests that other code does. There
 * is none for the key `"__proto__"` or a method that uses `super` either, since the two forms differ there.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const order = { total: total };
 * ```
 *
 * ### Valid
 *
 * ```js
 * const order = { total, pay() {} };
 * ```
 */
export default declareLintRule({
  name: "useConsistentObjectDefinitions",
  version: "0.1.0",
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "object-shorthand" }],
  options: useConsistentObjectDefinitionsOptions,
  query: ast("Property"),

  run({ node, options }) {
    if (node.parent.type !== "ObjectExpression" || node.kind !== "init") return;
    const { key, value } = node;
    // Only `__proto__: value` sets the prototype, so the two forms differ.
    if (!node.computed && isIdentifier(key, "__proto__")) return;
    if (node.shorthand || node.method) return options.syntax === "explicit";
    if (options.syntax === "explicit") return;
    const hasShorthand =
      value.type === "FunctionExpression"
        ? !value.id
        : !node.computed && isIdentifier(key) && isIdentifier(value, key.name);
    return hasShorthand && !isHiddenByParentheses(value);
  },

  diagnostic: ({ node, options }) => ({
    at: node,
    message: options.syntax === "explicit" ? "This property uses the shorthand." : "This property has a shorthand.",
    why: "Objects are easier to read when they are all written in one way.",
    help: "Use the other form.",
  }),

  action({ node, file }) {
    const { key, value } = node;
    if (node.shorthand) return { message: "Write the value out.", edits: [insertAfter(key, `: ${textOf(key)}`)] };
    if (value.type !== "FunctionExpression")
      return {
        message: "Use the shorthand.",
        edits: [keepingComments(file, remove({ start: key.end, end: node.end }))],
      };
    const constructorUse = node.method ? undefined : constructorUseOf(value);
    if (constructorUse === "shown" || repeatsParameter(value) || (!node.computed && keyName(node) === "__proto__"))
      return;
    const name = node.computed ? `[${file.slice(withParentheses(key))}]` : textOf(key);
    const [prefix, star] = [value.async ? "async " : "", value.generator ? "*" : ""];
    const open = value.typeParameters ?? findToken(file, value, "(");
    if (!open || (node.method && descendants(value, "Super").length > 0)) return;
    const head = { start: node.start, end: open.start };
    const text = node.method ? `${name}: ${prefix}function${star} ` : prefix + star + name;
    return {
      message: node.method ? "Use a function expression." : "Use a method.",
      edits: [replace(head, keptComments(file, head) + text)],
      unsafe: constructorUse === "possible",
    };
  },
});
