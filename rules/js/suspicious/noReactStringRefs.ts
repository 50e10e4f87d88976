import { declareLintRule } from "ecotone";
import {
  attributeExpression,
  enclosingComponent,
  isStringLiteral,
  jsxAttribute,
  memberName,
  type Node,
  reactSettings,
  selecting,
} from "ecotone/js";

/**
 * Disallow string refs, and reading `this.refs`.
 *
 * They were deprecated for years, and React 19 removed them. From React 18.3 on, `this.refs` is an ordinary object
 * that a migration may write to, so it is not reported there.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <video ref="player" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <video ref={playerRef} />;
 * ```
 */
export default declareLintRule({
  name: "noReactStringRefs",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/no-string-refs" }],
  query: selecting<Node>((file) => [
    ...jsxAttribute("ref").select(file),
    ...(file.text.includes("refs") ? file.nodes("ThisExpression") : []),
  ]),

  run({ node, get }) {
    if (node.type === "JSXAttribute") {
      const value = attributeExpression(node);
      return (isStringLiteral(value) || value?.type === "TemplateLiteral") && node.value;
    }
    if (memberName(node.parent) !== "refs" || !enclosingComponent(node)) return;
    const { major = 0, minor = 0 } = get(reactSettings).version ?? {};
    return (major < 18 || (major === 18 && minor < 3)) && node.parent;
  },

  diagnostic: ({ node }, at) => ({
    at,
    message: node.type === "JSXAttribute" ? "This ref is a string." : "`this.refs` holds string refs.",
    why: "React 19 no longer supports them.",
    help: "Use `useRef`, `createRef` or a callback.",
  }),
});
