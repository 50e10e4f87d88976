import { declareLintRule } from "ecotone";
import {
  isGlobalNamed,
  isParenthesized,
  type JsFile,
  keyName,
  methodCall,
  type NodeOf,
  replaceExpression,
  tokenAfter,
  withParentheses,
} from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";

/**
 * Use spread rather than `Object.assign` to build a new object.
 *
 * A literal shows that nothing else is changed. There is no fix where accessors or `__proto__` would make the two
 * differ.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const settings = Object.assign({}, defaults, { dark: true });
 * ```
 *
 * ### Valid
 *
 * ```js
 * const settings = { ...defaults, dark: true };
 * ```
 */
export default declareLintRule({
  name: "useObjectSpread",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "prefer-object-spread" }],
  query: methodCall("assign"),

  run({ node }) {
    const [target] = node.arguments;
    return (
      target?.type === "ObjectExpression" &&
      !node.callee.computed &&
      !isParenthesized(target) &&
      isGlobalNamed(node.callee, "Object.assign") &&
      node.arguments.every(({ type }) => type !== "SpreadElement")
    );
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This builds a new object with `Object.assign`.",
    why: "Spread is shorter, and shows that no other object is changed.",
    help: "Use an object literal with spread.",
  }),

  action({ node, file }) {
    const literals = node.arguments.filter((each) => each.type === "ObjectExpression");
    if (
      literals.some(({ properties }) =>
        properties.some((each) => each.type === "Property" && (each.kind !== "init" || keyName(each) === "__proto__")),
      )
    )
      return;
    const parts = node.arguments
      .map((each) =>
        each.type === "ObjectExpression" ? contentsOf(file, each) : `...${file.slice(withParentheses(each))},`,
      )
      .filter((part) => part !== "");
    const text =
      parts.length === 0
        ? "{}"
        : `{ ${parts.join(" ").replace(/,$/, "")} }`.replace(/ +\n/g, (gap) =>
            file.nodesIn(node, "TemplateElement").length > 0 ? gap : "\n",
          );
    return { message: "Use spread.", edits: [keepingComments(file, replaceExpression(node, text), ...node.arguments)] };
  },
});

/** What stands between the braces, with a comma after the last property. */
function contentsOf(file: JsFile, { start, end, properties }: NodeOf<"ObjectExpression">): string {
  const last = properties.at(-1);
  const cut = last?.end ?? start + 1;
  const comma = last && tokenAfter(last)?.text !== "," ? "," : "";
  return (file.text.slice(start + 1, cut) + comma + file.text.slice(cut, end - 1)).replace(/^ +|(?<=\S) +$/g, "");
}
