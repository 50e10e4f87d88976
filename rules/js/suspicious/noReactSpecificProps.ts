import { declareLintRule, defineService, dependencyRange, replace } from "ecotone";
import {
  attributeName,
  findAttribute,
  isDomElement,
  type JsFile,
  jsxAttribute,
  packageNameOf,
  semanticModel,
} from "ecotone/js";

/**
 * Disallow React's `className` and `htmlFor` in frameworks that use HTML's names.
 *
 * Solid and Qwik expect `class` and `for`.
 *
 * The fix is unsafe on a component, which may declare the prop under React's name, and in a file that is written for
 * React. There is none where the element already has the other attribute.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <label className="caption">Town</label>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <label class="caption" for="town">Town</label>;
 * ```
 */
export default declareLintRule({
  name: "noReactSpecificProps",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  domains: ["solid", "qwik"],
  sources: [{ tool: "eslint", rule: "solid/no-react-specific-props" }],
  query: jsxAttribute("className", "htmlFor"),

  run: ({ node }) => (attributeName(node) === "className" ? "class" : "for"),

  diagnostic: ({ node }, name) => ({
    at: node.name,
    message: `\`${attributeName(node)}\` is React's name for \`${name}\`.`,
    why: "This framework uses the names of HTML.",
    help: `Use \`${name}\`.`,
  }),

  action: ({ node, get }, name) =>
    !findAttribute(node.parent, name) && {
      message: `Rename it to \`${name}\`.`,
      edits: replace(node.name, name),
      unsafe: !isDomElement(node.parent) || get(isForReact),
    },
});

const OTHER_FRAMEWORKS = ["solid-js", "@builder.io/qwik", "@qwik.dev/core"];

/** From the file's pragma, else its imports, else its package's dependencies. */
const isForReact = defineService(function isForReact(file: JsFile): boolean {
  const pragma = /@jsxImportSource\s+([^\s*]+)/.exec(file.comments.map(({ value }) => value).join("\n"))?.[1];
  if (pragma) return /(?:^|\/)react$/.test(pragma);
  const imported = new Set(file.get(semanticModel).imports.map(({ source }) => packageNameOf(source)));
  if (imported.has("react")) return true;
  const isOther = OTHER_FRAMEWORKS.some((name) => imported.has(name) || dependencyRange(file, name) !== undefined);
  return !isOther && dependencyRange(file, "react") !== undefined;
});
