import { declareLintRule, defineService, replace, textOf } from "ecotone";
import { callOf, isIdentifier, type JsFile, keyName, memberName, outermostWrapper } from "ecotone/js";
import { isDeclaring } from "../shared/destructuring.js";
import { mentioning } from "../shared/mentioning.js";

/**
 * Use `textContent` rather than `innerText`.
 *
 * `innerText` follows what is rendered, so reading it forces a layout.
 *
 * The fix is unsafe because `textContent` includes hidden text, and treats line breaks differently. There is none
 * in a file that declares a member `innerText` of its own, which the use may mean.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const title = heading.innerText;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const title = heading.textContent;
 * ```
 */
export default declareLintRule({
  name: "useDomNodeTextContent",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-dom-node-text-content" }],
  query: mentioning("innerText", "MemberExpression", "Property"),

  run({ node }) {
    if (node.type === "MemberExpression") {
      // What is called is no DOM property, but a method such as that of Playwright's locators.
      if (callOf(outermostWrapper(node))) return;
      return memberName(node) === "innerText" && node.property.type !== "TemplateLiteral" && node.property;
    }
    return (
      !node.computed &&
      isIdentifier(node.key, "innerText") &&
      node.parent.type === "ObjectPattern" &&
      isDeclaring(node.parent) &&
      node.key
    );
  },

  diagnostic: (_ctx, key) => ({
    at: key,
    message: "This uses `innerText`.",
    why: "It depends on styles, and reading it makes the browser lay out the page.",
    help: "Use `textContent`, if this is a DOM node.",
  }),

  action: ({ node, get }, key) =>
    !get(declaresInnerText) && {
      message: "Use `textContent`.",
      edits:
        node.type === "Property" && node.shorthand
          ? replace(key, "textContent: innerText")
          : replace(key, textOf(key).replace("innerText", "textContent")),
    },
});

const declaresInnerText = defineService(function declaresInnerText(file: JsFile): boolean {
  return file
    .nodes("Property", "PropertyDefinition", "MethodDefinition", "TSPropertySignature")
    .some((member) => member.parent.type !== "ObjectPattern" && keyName(member)?.replace("#", "") === "innerText");
});
