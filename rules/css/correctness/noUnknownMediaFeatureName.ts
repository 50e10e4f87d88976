import { declareLintRule, span } from "ecotone";
import { ast, isCustomName, isKnownMediaFeature, mediaQueriesOf, unprefixed } from "ecotone/css";

/**
 * Disallow media features that do not exist.
 *
 * A query that tests an unknown feature never matches. A vendor prefix is allowed before a known name, and so are custom media queries.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @media (min-widht: 40em) { nav { display: flex; } }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @media (min-width: 40em) { nav { display: flex; } }
 * ```
 */
export default declareLintRule({
  name: "noUnknownMediaFeatureName",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "media-feature-name-no-unknown" }],
  query: ast("AtRule"),

  run({ node }) {
    const queries = mediaQueriesOf(node);
    const feature = queries.flatMap(({ features }) => features).find(({ value }) => !isKnown(value.toLowerCase()));
    const [first] = queries;
    return feature && first && { feature, list: span(first, queries.at(-1) ?? first) };
  },

  diagnostic: (_ctx, { feature, list }) => ({
    at: list,
    message: `There is no media feature \`${feature.value}\`.`,
    why: "A query that tests an unknown feature never matches.",
    help: "Check the spelling.",
  }),
});

function isKnown(name: string): boolean {
  return (
    isCustomName(name) ||
    isKnownMediaFeature(unprefixed(name)) ||
    /^-webkit-(?:min-|max-)?device-pixel-ratio$/.test(name)
  );
}
