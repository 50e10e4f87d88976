import { declareLintRule } from "ecotone";
import { isJsx, methodCall } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Prefer Solid's `<For>` to `map` for rendering a list.
 *
 * When the array changes, `map` makes every row again. `<For>` keeps the DOM of the items that are still there.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <nav>{props.links.map((link) => <a href={link.url}>{link.title}</a>)}</nav>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <nav><For each={props.links}>{(link) => <a href={link.url}>{link.title}</a>}</For></nav>;
 * ```
 */
export default declareLintRule({
  name: "useSolidForComponent",
  version: "0.1.0",
  severity: "info",
  domains: ["solid"],
  sources: [{ tool: "eslint", rule: "solid/prefer-for", inspired: true }],
  query: methodCall("map"),

  run({ node }) {
    const list = node.parent.type === "ChainExpression" ? node.parent : node;
    const { parent } = list;
    if (isHiddenByParentheses(list)) return;
    return node.arguments.length === 1 && parent.type === "JSXExpressionContainer" && isJsx(parent.parent);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This list is rendered with `map`.",
    why: "Any change to the array replaces all of its DOM elements.",
    help: "Use `<For each={…}>`.",
  }),
});
