import { declareLintRule, defineService, textOf } from "ecotone";
import { ast, type CssFile, isCustomName, type Node, unprefixed } from "ecotone/css";

const TAKES_NAMES =
  /^(?:animation(?:-name|-timeline)?|container(?:-name)?|counter-\w+|grid-(?:area|(?:row|column)(?:-start|-end)?)|list-style(?:-type)?|transition(?:-property)?|view-transition-\w+|will-change|anchor-\w+|position-(?:anchor|try|try-fallbacks)|(?:scroll|view)-timeline(?:-name)?|timeline-scope|font-palette)$/;
const FUNCTION_OF_NAMES = /^(?:var|anchor|anchor-size|style|color|inherit)$/;

/**
 * Require `var()` around a custom property that is used as a value.
 *
 * A bare `--name` is just a name: nothing is substituted for it. The rule knows the custom properties of the enclosing rules,
 * of `:root` and of `@property`. It skips properties that take such names, like `transition` and `anchor-name`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```css,expect_diagnostic
 * :root { --gutter: 1rem; }
 * main { padding: --gutter; }
 * ```
 *
 * ### Valid
 *
 * ```css
 * :root { --gutter: 1rem; }
 * main { padding: var(--gutter); }
 * ```
 */
export default declareLintRule({
  name: "noMissingVarFunction",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "stylelint", rule: "custom-property-no-missing-var-function" }],
  query: ast("Identifier"),

  run({ node, get }) {
    if (!isCustomName(node.value)) return;
    let owner: Node = node.parent;
    for (; owner.type === "Function" || owner.type === "Group"; owner = owner.parent) {
      if (owner.type === "Function" && FUNCTION_OF_NAMES.test(owner.name)) return;
    }
    if (owner.type !== "Declaration" || TAKES_NAMES.test(unprefixed(owner.name))) return;
    // In Tailwind's `@theme`, `--theme(--name)` and the like take a name as it is.
    if (owner.parent.parent.type === "AtRule" && owner.parent.parent.name === "theme") return;

    const places = get(declaringPlaces).get(node.value);
    for (let place: Node | null = owner; places && place; place = place.parent) {
      if (places.has(place)) return true;
    }
    return false;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: `The custom property \`${node.value}\` is used without \`var()\`.`,
    why: "The browser sees only its name here, not its value.",
    help: `Write \`var(${node.value})\`.`,
  }),
});

/** For each custom property, the blocks in which it is known. The style sheet stands for everywhere. */
const declaringPlaces = defineService(function declaringPlaces(file: CssFile) {
  const places = new Map<string, Set<Node>>();
  const add = (name: string, place: Node): void => void places.set(name, (places.get(name) ?? new Set()).add(place));
  for (const { name, parent } of file.nodes("Declaration")) {
    if (isCustomName(name)) add(name, isRootRule(parent.parent) ? file.root : parent);
  }
  for (const { name, prelude } of file.nodes("AtRule")) {
    if (name === "property" && prelude[0]?.type === "Identifier") add(prelude[0].value, file.root);
  }
  return places;
});

function isRootRule(rule: Node): boolean {
  return rule.type === "StyleRule" && rule.selectors.some((selector) => textOf(selector).toLowerCase() === ":root");
}
