import { declareLintRule } from "ecotone";
import {
  ast,
  closest,
  enclosingAtRules,
  holdsProperties,
  isCustomName,
  isKnownProperty,
  isTailwindAtRule,
  vendorPrefixOf,
} from "ecotone/css";
import { noUnknownPropertyOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

/**
 * Disallow properties that no browser knows.
 *
 * The browser skips them without a warning. Custom properties and those with a vendor prefix are allowed,
 * and the descriptors of at-rules such as `@font-face` are not checked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .note { backgroud: ivory; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .note { background: ivory; }
 * ```
 */
export default declareLintRule({
  name: "noUnknownProperty",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "property-no-unknown" }],
  options: noUnknownPropertyOptions,
  query: ast("Declaration"),

  run({ node, file, options }) {
    const { name, parent } = node;
    if (isCustomName(name) || isKnownProperty(name) || vendorPrefixOf(name) || name === "composes") return false;
    if (isListed(options.ignore, name)) return false;
    if (enclosingAtRules(node).some((rule) => rule.name === "function")) return name !== "result";
    // Biome leaves the properties in Tailwind's utilities and variants unchecked.
    if (enclosingAtRules(node).some((rule) => isTailwindAtRule(rule.name))) return false;
    if (parent.type !== "Block") return closest(node, "AtRule")?.name !== "import";
    const owner = parent.parent;
    if (file.dialect.cssModules && /^:(?:export|import)\b/.test(file.slice(owner))) return false;
    return owner.type !== "KeyframeRule" && holdsProperties(parent);
  },

  diagnostic: ({ node }) => ({
    at: node.nameRange,
    message: `CSS has no property \`${node.name}\`.`,
    why: "The browser ignores the declaration.",
    help: "Check the spelling. A property of your own must start with `--`.",
  }),
});
