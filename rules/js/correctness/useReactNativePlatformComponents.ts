import { declareLintRule, globMatcher } from "ecotone";
import { importedName, keyName, type ModuleSpecifier, moduleSpecifier, type Node } from "ecotone/js";
import { useReactNativePlatformComponentsOptions } from "../../../rule-options/generated.js";
import { projectPathOf } from "../shared/project-path.js";

/**
 * Keep React Native's single-platform components in files for that platform.
 *
 * A name that contains `Android` or `IOS` does not work on the other one. In a file such as `Menu.android.js`, the
 * bundler leaves it out there.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { ToastAndroid, Vibration } from "react-native";
 * ```
 *
 * ### Valid
 *
 * ```js
 * import { Alert, Vibration } from "react-native";
 * ```
 */
export default declareLintRule({
  name: "useReactNativePlatformComponents",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  domains: ["reactNative"],
  sources: [{ tool: "eslint", rule: "react-native/split-platform-components" }],
  options: useReactNativePlatformComponentsOptions,
  query: moduleSpecifier(),

  run({ node, file, options }) {
    if (node.value !== "react-native") return;
    const path = projectPathOf(file);
    return importedNames(node.owner).flatMap(({ at, name }) => {
      const platform = name.includes("Android") ? "Android" : name.includes("IOS") ? "iOS" : undefined;
      const patterns = platform === "Android" ? options.androidPathPatterns : options.iosPathPatterns;
      return platform && !globMatcher(patterns)(path) ? { at, name, platform } : [];
    });
  },

  diagnostic: (_ctx, { at, name, platform }) => ({
    at,
    message: `\`${name}\` works only on ${platform}, but this file is not just for ${platform}.`,
    why: "Other platforms would load it too, and fail when it is used.",
    help: `Move the code to a \`.${platform.toLowerCase()}\` file.`,
  }),
});

function importedNames(owner: ModuleSpecifier["owner"]): { at: Node; name: string }[] {
  if (owner.type === "ImportDeclaration") return owner.specifiers.map((at) => ({ at, name: importedName(at) }));
  const target = owner.parent.type === "VariableDeclarator" ? owner.parent.id : undefined;
  return target?.type === "ObjectPattern" ? target.properties.map((at) => ({ at, name: keyName(at) ?? "" })) : [];
}
