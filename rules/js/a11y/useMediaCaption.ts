import { declareLintRule } from "ecotone";
import { attributeText, elementName, findAttribute, hasSpread, type JSXChild, jsxElement } from "ecotone/js";

/**
 * Require a captions track in `<audio>` and `<video>`, unless it is muted.
 *
 * Captions are the only way for deaf and hard-of-hearing people to follow the sound.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <video src="/tour.mp4" controls />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <video src="/tour.mp4" controls><track kind="captions" src="/tour.vtt" /></video>;
 * ```
 */
export default declareLintRule({
  name: "useMediaCaption",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "jsx-a11y/media-has-caption" }],
  query: jsxElement("audio", "video"),

  run: ({ node }) => !findAttribute(node, "muted") && !hasSpread(node) && !node.parent.children.some(isCaptionsTrack),

  diagnostic: ({ node }) => ({
    at: node.parent,
    message: `This \`<${elementName(node)}>\` has no captions.`,
    why: "People who cannot hear it miss what is said.",
    help: 'Add a `<track kind="captions">`.',
  }),
});

function isCaptionsTrack(child: JSXChild): boolean {
  if (child.type !== "JSXElement" || elementName(child.openingElement) !== "track") return false;
  return attributeText(findAttribute(child.openingElement, "kind"))?.toLowerCase() === "captions";
}
