import { declareLintRule, type Range, span, textOf } from "ecotone";
import {
  type AtRule,
  ast,
  baselineStatusOf,
  type Declaration,
  enclosingAtRules,
  holdsProperties,
  keywordOf,
  mediaQueriesOf,
  type NodeOf,
} from "ecotone/css";
import { useBaselineOptions } from "../../../rule-options/generated.js";
import { isListed } from "../shared/name-lists.js";

/** The use of something that Baseline may track. */
interface Use {
  readonly at: Range;
  /** In MDN's compatibility data. */
  readonly key: string;
  readonly label: string;
  readonly isAllowed: boolean;
}

interface AllowLists {
  readonly allowAtRules: readonly string[];
  readonly allowFunctions: readonly string[];
  readonly allowMediaConditions: readonly string[];
  readonly allowProperties: readonly string[];
  readonly allowPropertyValues: Readonly<Record<string, readonly string[] | undefined>>;
  readonly allowSelectors: readonly string[];
}

type Checked = NodeOf<"Declaration" | "Function" | "AtRule" | "PseudoClassSelector" | "PseudoElementSelector">;

/**
 * Disallow features that the main browsers do not all support yet.
 *
 * The rule checks properties, keywords, functions, at-rules, media features and pseudo selectors against
 * [Baseline](https://web.dev/baseline), as recorded by the `web-features` package. A feature is *newly* available once every main
 * browser has it, and *widely* available 30 months later. Inside `@supports`, properties and keywords are not checked,
 * and neither is any other feature that the condition names.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * img { object-view-box: inset(10%); }
 * ```
 *
 * ### Valid
 *
 * ```css
 * @supports (object-view-box: inset(10%)) {
 *   img { object-view-box: inset(10%); }
 * }
 * ```
 */
export default declareLintRule({
  name: "useBaseline",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "css/use-baseline" }],
  options: useBaselineOptions,
  query: ast("Declaration", "Function", "AtRule", "PseudoClassSelector", "PseudoElementSelector"),

  run({ node, options }) {
    const lacking = usesIn(node, options).filter(
      (use) => !use.isAllowed && !isAvailable(use.key, options.available) && !isGuarded(node, use),
    );
    // A property that is lacking stands for its values.
    return node.type === "Declaration" ? lacking[0] : lacking;
  },

  diagnostic: ({ options: { available } }, { at, label }) => ({
    at,
    message: `${label} ${typeof available === "number" ? `was not in Baseline by ${available}` : `is not ${available} available`}.`,
    why: "Some of the browsers that the project targets do not support it.",
    help: "Guard it with `@supports`, or allow it in the rule's options.",
  }),
});

function isAvailable(key: string, target: "widely" | "newly" | number): boolean {
  // No browser on iOS shows a pointer, which makes every cursor limited on paper.
  const status = key.startsWith("properties.cursor") ? undefined : baselineStatusOf(key);
  if (!status || status.availability === "widely") return true;
  if (typeof target === "number") return status.year !== undefined && status.year <= target;
  return status.availability === target;
}

function isGuarded(node: Checked, { key }: Use): boolean {
  const feature = key.slice(key.lastIndexOf(".") + 1);
  return enclosingAtRules(node)
    .filter(({ name }) => name === "supports")
    .some(
      ({ prelude }) =>
        node.type === "Declaration" || prelude.some((test) => textOf(test).toLowerCase().includes(feature)),
    );
}

function usesIn(node: Checked, lists: AllowLists): Use[] {
  const { name, nameRange: at } = node;
  switch (node.type) {
    case "Declaration":
      return node.parent.type === "Block" && !holdsProperties(node.parent) ? [] : usesInDeclaration(node, lists);
    case "Function":
      return [
        {
          at,
          key: `types.${name}`,
          label: `The function \`${name}()\``,
          isAllowed: isListed(lists.allowFunctions, name),
        },
      ];
    case "AtRule":
      return usesInAtRule(node, lists);
    default:
      // Biome passes over a selector with arguments.
      if (textOf(node).endsWith(")")) return [];
      return [
        {
          at,
          key: `selectors.${name}`,
          label: `The selector \`${name}\``,
          isAllowed: isListed(lists.allowSelectors, name),
        },
      ];
  }
}

function usesInDeclaration({ name, nameRange, value }: Declaration, lists: AllowLists): Use[] {
  const isAllowed = isListed(lists.allowProperties, name);
  const allowed = Object.entries(lists.allowPropertyValues).find(([key]) => key.toLowerCase() === name)?.[1] ?? [];
  const keywords = value.filter(keywordOf).map((at): Use => {
    const keyword = keywordOf(at);
    const label = `\`${name}: ${keyword}\``;
    return { at, key: `properties.${name}.${keyword}`, label, isAllowed: isAllowed || isListed(allowed, keyword) };
  });
  return [{ at: nameRange, key: `properties.${name}`, label: `The property \`${name}\``, isAllowed }, ...keywords];
}

function usesInAtRule(rule: AtRule, lists: AllowLists): Use[] {
  const { name, nameRange } = rule;
  const features = mediaQueriesOf(rule)
    .flatMap((query) => query.features)
    .map((at): Use => {
      const feature = keywordOf(at);
      const isAllowed = isListed(lists.allowMediaConditions, feature);
      return { at, key: `at-rules.media.${feature}`, label: `The media feature \`${feature}\``, isAllowed };
    });
  const isAllowed = isListed(lists.allowAtRules, name);
  return [{ at: span(rule, nameRange), key: `at-rules.${name}`, label: `\`@${name}\``, isAllowed }, ...features];
}
