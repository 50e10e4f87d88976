import { declareLintRule, replace } from "ecotone";
import {
  isFunction,
  isGlobalNamed,
  isIdentifier,
  isNullLiteral,
  isOfType,
  isValueDiscarded,
  type MethodCall,
  memberName,
  methodCall,
  stringValue,
} from "ecotone/js";
import { useDomQuerySelectorOptions } from "../../../rule-options/generated.js";

/**
 * Use `querySelector` and `querySelectorAll` rather than the `getElement…` methods.
 *
 * One pair of methods covers every search, and a selector can be refined later.
 *
 * The fix is unsafe because `querySelectorAll` gives a list that does not follow changes to the document. There is
 * none for a name that a selector would have to escape. In TypeScript, a search of `document` keeps its element type.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const form = document.getElementById("login");
 * ```
 *
 * ### Valid
 *
 * ```js
 * const form = document.querySelector("#login");
 * ```
 */
export default declareLintRule({
  name: "useDomQuerySelector",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-query-selector" }],
  options: useDomQuerySelectorOptions,
  query: methodCall("getElementById", "getElementsByClassName", "getElementsByTagName", "getElementsByName"),

  run({ node, options }) {
    const {
      callee,
      arguments: [argument, extra],
    } = node;
    if (!argument || extra || argument.type === "SpreadElement" || node.optional || callee.optional || callee.computed)
      return;
    const { object } = callee;
    if (
      isFunction(object) ||
      isOfType(object, "Literal", "TemplateLiteral", "ArrayExpression", "ObjectExpression", "ClassExpression") ||
      isIdentifier(object, "undefined")
    )
      return;
    return !(isIdentifier(object) && options.ignore.includes(object.name)) && argument;
  },

  diagnostic: ({ node }) => ({
    at: node.callee.property,
    message: `This uses \`${memberName(node.callee)}\`.`,
    why: "A selector does the same, and can be refined later.",
    help: "Use `querySelector` or `querySelectorAll`.",
  }),

  action({ node, file }, argument) {
    const { callee } = node;
    const method = memberName(callee);
    const name = method === "getElementById" ? "querySelector" : "querySelectorAll";
    if (method === "getElementsByTagName" && /[^\w*-]/.test(stringValue(argument) ?? "")) return;
    const typeArgument = file.dialect.isTypeScript && losesElementType(node) ? "<HTMLElement>" : "";
    const edits = [replace(callee.property, name + typeArgument)];
    if (method !== "getElementsByTagName" && !isNullLiteral(argument)) {
      const selector = selectorFor(method, stringValue(argument)?.trim() ?? "");
      if (!selector) return;
      const mark = file.text[argument.start] ?? '"';
      edits.push(replace(argument, mark + (mark === "'" ? selector.replaceAll("'", '"') : selector) + mark));
    }
    return { message: `Use \`${name}\`.`, edits };
  },
});

/** These two methods find an `HTMLElement`, and a selector only an `Element`. */
function losesElementType(call: MethodCall): boolean {
  const { callee, parent, typeArguments } = call;
  if (!/^getElement(?:ById|sByName)$/.test(memberName(callee) ?? "") || !isGlobalNamed(callee.object, "document"))
    return false;
  return !typeArguments && !isValueDiscarded(call) && parent.type !== "TSAsExpression";
}

/** Nothing for a value that a selector would have to escape. */
function selectorFor(method: string | undefined, value: string): string | undefined {
  if (method === "getElementsByName") return /^[^'"`\\$\r\n]+$/.test(value) ? `[name='${value}']` : undefined;
  const names = method === "getElementById" ? [value] : value.split(/\s+/);
  if (!names.every((name) => /^-?[\p{L}_][\p{L}\d_-]*$/u.test(name))) return undefined;
  return method === "getElementById" ? `#${value}` : `.${names.join(".")}`;
}
