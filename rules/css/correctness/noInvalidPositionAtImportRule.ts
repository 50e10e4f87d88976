import { declareLintRule, span } from "ecotone";
import { ast } from "ecotone/css";

const MAY_COME_FIRST = ["import", "charset", "layer"];
/** Tailwind takes these for settings, and leaves none of them in the style sheet. */
const TAILWIND_SETTINGS = ["config", "custom-variant", "plugin", "reference", "source", "theme", "utility"];

/**
 * Disallow `@import` after other rules.
 *
 * Only `@charset` and `@layer` may come first. The browser skips any later import without a warning.
 *
 * Tailwind's settings, such as `@source` and `@theme`, and the `@value` of a CSS module may come first too, since they
 * are compiled away.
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

  run({ node: { children }, file: { dialect } }) {
    const first = children.findIndex((rule) => rule.type !== "AtRule" || !MAY_COME_FIRST.includes(rule.name));
    if (first === -1) return;
    const rest = children.slice(first);
    const isCompiledAway = (name: string): boolean =>
      (dialect.tailwindDirectives && TAILWIND_SETTINGS.includes(name)) || (dialect.cssModules && name === "value");
    const lasting = rest.find(
      (rule) => rule.type !== "AtRule" || !(MAY_COME_FIRST.includes(rule.name) || isCompiledAway(rule.name)),
    );
    return rest.flatMap((rule) =>
      rule.type === "AtRule" && rule.name === "import"
        ? { rule, isSilent: !lasting || rule.start < lasting.start }
        : [],
    );
  },

  diagnostic: (_ctx, { rule, isSilent }) => ({
    at: span(rule.nameRange, rule),
    isSilent,
    message: "This `@import` comes after other rules.",
    why: "The browser only loads the imports at the top of a style sheet.",
    help: "Move it above everything but `@charset` and `@layer`.",
  }),
});
