import { declareLintRule, type Range, span } from "ecotone";
import { type AtRule, ast, mediaQueriesOf, type Value } from "ecotone/css";

/**
 * Disallow importing a style sheet twice.
 *
 * The second import applies the same rules again, over whatever came between. Imports into different layers, or for different media,
 * are not duplicates. The first repeat in a file is reported.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * @import "fonts.css";
 * @import url(fonts.css);
 * ```
 *
 * ### Valid
 *
 * ```css
 * @import "fonts.css" screen;
 * @import "fonts.css" print;
 * ```
 */
export default declareLintRule({
  name: "noDuplicateAtImportRules",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "no-duplicate-at-import-rules" }],
  query: ast("StyleSheet"),

  run({ node, file }) {
    // For each style sheet, the import of each media query. The empty query is the unconditional import.
    const seen = new Map<string, Map<string, AtRule>>();
    const spell = (range: Range): string => file.slice(range).replace(/\s/g, "").toLowerCase();
    for (const rule of node.children) {
      if (rule.type !== "AtRule" || rule.name !== "import") continue;
      const queries = mediaQueriesOf(rule);
      const modifiers = rule.prelude.slice(1).filter(({ end }) => end <= (queries[0]?.start ?? rule.end));
      const key = [addressOf(rule.prelude[0]), ...modifiers.map(spell)].join("\n");
      const imports = seen.get(key) ?? new Map<string, AtRule>();
      const media = queries.map(spell);
      const first = ["", ...(media.length > 0 ? media : imports.keys())]
        .map((query) => imports.get(query))
        .find(Boolean);
      if (first) return { first, second: rule };
      for (const query of media.length > 0 ? media : [""]) imports.set(query, rule);
      seen.set(key, imports);
    }
    return undefined;
  },

  diagnostic: (_ctx, { first, second }) => ({
    at: span(second.nameRange, second),
    message: "This style sheet is already imported.",
    why: "Its rules are applied twice, and override the imports in between.",
    details: [{ at: first, message: "This is the first import." }],
    help: "Remove one of the two.",
  }),
});

function addressOf(value: Value | undefined): string {
  if (value?.type === "Function") return addressOf(value.children[0]);
  return value?.type === "String" || value?.type === "Url" ? value.value : "";
}
