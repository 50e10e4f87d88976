import { declareLintRule } from "ecotone";
import { ancestors, ast, elementName, isJsx, isStringLiteral, type NodeOf } from "ecotone/js";
import { noReactNativeRawTextOptions } from "../../../rule-options/generated.js";

const TEXT_HOLDERS = new Set(["Text", "TSpan", "StyledText", "Animated.Text"]);

/**
 * Disallow text outside a `<Text>` in React Native.
 *
 * Native views cannot hold a string, and rendering one throws. `TSpan`, `StyledText` and `Animated.Text` count as
 * `Text`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <Pressable onPress={pay}>Pay now</Pressable>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Pressable onPress={pay}><Text>Pay now</Text></Pressable>;
 * ```
 */
export default declareLintRule({
  name: "noReactNativeRawText",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["reactNative"],
  sources: [{ tool: "eslint", rule: "react-native/no-raw-text" }],
  options: noReactNativeRawTextOptions,
  query: ast("JSXText", "JSXExpressionContainer"),

  run({ node, options }) {
    if (!isText(node)) return;
    for (const ancestor of ancestors(node)) {
      const name = ancestor.type === "JSXElement" ? elementName(ancestor.openingElement) : "";
      if (TEXT_HOLDERS.has(name) || options.skip.includes(name)) return;
    }
    return true;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This text is not inside a `<Text>`.",
    why: "React Native throws when a view is given a string.",
    help: "Wrap it in `<Text>`.",
  }),
});

function isText(node: NodeOf<"JSXText" | "JSXExpressionContainer">): boolean {
  if (node.type === "JSXText") return /\S/.test(node.value) || !node.value.includes("\n");
  return isJsx(node.parent) && (isStringLiteral(node.expression) || node.expression.type === "TemplateLiteral");
}
