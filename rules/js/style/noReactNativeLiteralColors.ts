import { declareLintRule } from "ecotone";
import {
  ancestors,
  ast,
  attributeName,
  isIdentifier,
  isStringLiteral,
  keyName,
  memberName,
  type Node,
  originOf,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

const SOURCES: ReadonlySet<string | undefined> = new Set(["react-native", "react-native-web", undefined]);

/**
 * Disallow literal colors in React Native styles.
 *
 * A color that is repeated across components drifts, and cannot follow a theme. The rule checks properties with `color`
 * in their name, inside `StyleSheet.create` and inside attributes with `style` in theirs.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <View style={{ borderColor: "tomato" }} />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <View style={{ borderColor: palette.danger }} />;
 * ```
 */
export default declareLintRule({
  name: "noReactNativeLiteralColors",
  version: "0.1.0",
  severity: "info",
  domains: ["reactNative"],
  sources: [{ tool: "eslint", rule: "react-native/no-color-literals" }],
  query: ast("Property"),

  run: ({ node }) =>
    isWrittenOut(node.value) && /color/i.test(keyName(node) ?? "") && [...ancestors(node)].some(holdsStyles),

  diagnostic: ({ node }) => ({
    at: node,
    message: `\`${keyName(node)}\` is set to a literal color.`,
    why: "It will be missed when the palette changes.",
    help: "Take it from a theme or a named constant.",
  }),
});

function isWrittenOut(value: Node): boolean {
  if (isHiddenByParentheses(value)) return false;
  if (value.type !== "ConditionalExpression") return isStringLiteral(value);
  return isStringLiteral(value.consequent) || isStringLiteral(value.alternate);
}

function holdsStyles(node: Node): boolean {
  if (node.type === "JSXAttribute") return /style/i.test(attributeName(node));
  const callee = node.type === "CallExpression" ? node.callee : undefined;
  const isCreate =
    callee?.type === "MemberExpression" && isIdentifier(callee.object) && memberName(callee) === "create";
  const origin = isCreate ? originOf(callee) : undefined;
  return origin?.path.join(".") === "StyleSheet.create" && SOURCES.has(origin.source);
}
