import { declareLintRule } from "ecotone";
import { ast, mediaQueriesOf } from "ecotone/css";
import { noDeprecatedMediaTypeOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

const DEPRECATED = /^(?:aural|braille|embossed|handheld|projection|speech|tty|tv)$/i;

/**
 * Disallow deprecated media types.
 *
 * Only `all`, `screen` and `print` are left. The others match no device.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @media projection { h1 { font-size: 4rem; } }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @media screen and (width > 100em) { h1 { font-size: 4rem; } }
 * ```
 */
export default declareLintRule({
  name: "noDeprecatedMediaType",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "stylelint", rule: "media-type-no-deprecated" }],
  options: noDeprecatedMediaTypeOptions,
  query: ast("AtRule"),

  run: ({ node, options }) =>
    mediaQueriesOf(node)
      .flatMap(({ mediaType }) => mediaType ?? [])
      .filter(({ value }) => DEPRECATED.test(value) && !isListed(options.allow, value)),

  diagnostic: (_ctx, type) => ({
    at: type,
    message: `The media type \`${type.value}\` is deprecated.`,
    why: "No device matches it.",
    help: "Use `screen` or `print`, and test the device's abilities with media features.",
  }),
});
