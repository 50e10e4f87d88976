import { declareLintRule } from "ecotone";
import { isOfType, keyName } from "ecotone/js";
import { componentDefinition } from "../shared/component-definitions.js";

/**
 * Prefer function components to classes.
 *
 * A class cannot call hooks, so it is cut off from most of what React and its libraries offer. One with
 * `componentDidCatch` is accepted, because an error boundary has to be a class.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * class Avatar extends PureComponent {
 *   render() {
 *     return <img alt="" src={this.props.url} />;
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Avatar = memo(({ url }) => <img alt="" src={url} />);
 * ```
 */
export default declareLintRule({
  name: "useReactFunctionComponents",
  version: "0.1.0",
  severity: "info",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react-prefer-function-component/react-prefer-function-component" }],
  query: componentDefinition(),

  run: ({ node: { value } }) =>
    isOfType(value, "ClassDeclaration", "ClassExpression") &&
    !value.body.body.some((member) => keyName(member) === "componentDidCatch"),

  diagnostic: ({ node }) => ({
    at: node.holder,
    message: "This component is a class.",
    why: "It cannot use hooks, so it shares no logic with function components.",
    help: "Rewrite it as a function.",
  }),
});
