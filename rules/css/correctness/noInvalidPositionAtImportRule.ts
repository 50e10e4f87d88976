import { declareLintRule, span } from "ecotone";
import { ast } from "ecotone/css";

const MAY_COME_FIRST = ["import", "charset", "layer"];

/**
 * Disallow `@import` after other rules.
 *
 * Only `@charset` and `@layer` may come first. The browser skips any later import without a warning.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * body { margin: 0; }
 * @import "theme.css";
 * ```
 *
 * ### Valid
 *
 * ```css
 * @layer reset, theme;
 * @import "theme.css";
 * body { margin: 0; }
 * ```
 */
export default declareLintRule({
  name: "noInvalidPositionAtImportRule",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "no-invalid-position-at-import-rule" }],
  query: ast("StyleSheet"),

  run({ node: { children } }) {
    const end = children.findIndex((rule) => rule.type !== "AtRule" || !MAY_COME_FIRST.includes(rule.name));
    return (
      end !== -1 &&
      children.slice(end).flatMap((rule) => (rule.type === "AtRule" && rule.name === "import" ? rule : []))
    );
  },

  diagnostic: (_ctx, rule) => ({
    at: span(rule.nameRange, rule),
    message: "This `@import` comes after other rules.",
    why: "The browser only loads the imports at the top of a style sheet.",
    help: "Move it above everything but `@charset` and `@layer`.",
  }),
});
