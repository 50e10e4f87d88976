import { declareLintRule, remove } from "ecotone";
import { ast, elementName, isDomElement, isReactFragment } from "ecotone/js";

/**
 * Prefer `<>` to a `<Fragment>` without props.
 *
 * The short form means the same and needs no import. Only a fragment with a `key` has to be spelled out.
 *
 * The fix is unsafe because `<>` is whichever fragment the compiler is set to use, and it may leave an import unused.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <React.Fragment><dt>Size</dt><dd>42</dd></React.Fragment>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <><dt>Size</dt><dd>42</dd></>;
 * ```
 */
export default declareLintRule({
  name: "useFragmentSyntax",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "react/jsx-fragments" }],
  query: ast("JSXOpeningElement"),

  run: ({ node }) =>
    node.attributes.length === 0 && !isDomElement(node) && isReactFragment(node) && node.parent.closingElement,

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: `This \`<${elementName(node)}>\` has no props.`,
    why: "The short form says the same with less.",
    help: "Use `<>` and `</>`.",
  }),

  action: ({ node }, closing) =>
    !node.typeArguments && { message: "Use `<>` and `</>`.", edits: [remove(node.name), remove(closing.name)] },
});
