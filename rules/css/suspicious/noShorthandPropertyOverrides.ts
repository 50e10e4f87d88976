import { declareLintRule } from "ecotone";
import { ast, type Declaration, declarationsOf, longhandsOf } from "ecotone/css";

/**
 * Disallow a shorthand after one of its longhands.
 *
 * A shorthand sets all of its parts, also those that it does not mention, so the earlier declaration is lost.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * .hero { background-size: cover; background: url(sky.avif); }
 * ```
 *
 * ### Valid
 *
 * ```css
 * .hero { background: url(sky.avif); background-size: cover; }
 * ```
 */
export default declareLintRule({
  name: "noShorthandPropertyOverrides",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "declaration-block-no-shorthand-property-overrides" }],
  query: ast("Block"),

  run({ node }) {
    const overrides: { shorthand: Declaration; longhand: Declaration }[] = [];
    const earlier = new Map<string, Declaration>();
    for (const declaration of declarationsOf(node)) {
      if (earlier.size > 0) {
        for (const name of longhandsOf(declaration.name)) {
          const longhand = earlier.get(name);
          if (longhand) overrides.push({ shorthand: declaration, longhand });
        }
      }
      earlier.set(declaration.name, declaration);
    }
    return overrides;
  },

  diagnostic: (_ctx, { shorthand, longhand }) => ({
    at: shorthand.nameRange,
    message: `\`${shorthand.name}\` overrides the \`${longhand.name}\` before it.`,
    why: "A shorthand resets every property that it stands for.",
    details: [{ at: longhand.nameRange, message: "This declaration is overridden." }],
    help: "Put the shorthand first.",
  }),
});
