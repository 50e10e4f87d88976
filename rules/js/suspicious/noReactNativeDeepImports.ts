import { declareLintRule } from "ecotone";
import { moduleSpecifier } from "ecotone/js";

/**
 * Disallow importing the files inside `react-native`.
 *
 * Only the package's root is its public interface. The rest moves between releases.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import Dimensions from "react-native/Libraries/Utilities/Dimensions";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { Dimensions } from "react-native";
 * ```
 */
export default declareLintRule({
  name: "noReactNativeDeepImports",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["reactNative"],
  sources: [{ tool: "eslint", rule: "@react-native/no-deep-imports" }],
  query: moduleSpecifier(),

  run: ({ node }) => node.value.startsWith("react-native/"),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This import reaches into React Native's internals.",
    why: "Any release may move or remove the file.",
    help: "Import from `react-native` itself.",
  }),
});
