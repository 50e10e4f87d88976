import { declareLintRule, textOf } from "ecotone";
import { ast, findProperty, isIdentifier, keyName, memberName, type Node, skipChain } from "ecotone/js";
import { isInSvelte } from "../shared/svelte.js";

/**
 * Disallow assigning a variable or property to itself.
 *
 * It changes nothing, so one of the two sides was probably meant to be something else.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * width = width;
 * ```
 *
 * ### Valid
 *
 * ```js
 * this.width = width;
 * ```
 */
export default declareLintRule({
  name: "noSelfAssign",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-self-assign" }],
  query: ast("AssignmentExpression"),

  run({ node: { operator, left, right } }) {
    // In Svelte, assigning a variable to itself announces that its contents changed.
    if (!/^(?:&&|\|\||\?\?)?=$/.test(operator) || isInSvelte(left)) return;
    return selfAssigned(left, right);
  },

  diagnostic: (_ctx, value) => ({
    at: value.type === "MemberExpression" ? value.property : value,
    message: `\`${textOf(value)}\` is assigned to itself.`,
    why: "The assignment changes nothing.",
    help: "Correct one side, or remove the assignment.",
  }),
});

/** The parts of `value` that go back to where they were read from. */
function selfAssigned(target: Node | null | undefined, value: Node | null | undefined): Node[] | undefined {
  if (!target || !value) return undefined;
  if (target.type === "ArrayPattern" && value.type === "ArrayExpression") {
    const spread = value.elements.findIndex((each) => each?.type === "SpreadElement");
    return value.elements
      .slice(0, spread < 0 ? undefined : spread)
      .flatMap((each, index) => selfAssigned(target.elements[index], each) ?? []);
  }
  if (target.type === "ObjectPattern" && value.type === "ObjectExpression") {
    return target.properties.flatMap((property, index) => {
      const name = keyName(property);
      const source = name === undefined ? undefined : findProperty(value, name);
      // Biome pairs properties by their position, whatever is spread after them.
      if (!source || source !== value.properties[index] || property.type !== "Property") return [];
      return selfAssigned(property.value, source.value) ?? [];
    });
  }
  return isSamePlace(target, skipChain(value)) ? [value] : undefined;
}

function isSamePlace(left: Node, right: Node): boolean {
  if (left.type === "Identifier") return isIdentifier(right, left.name);
  if (left.type !== "MemberExpression" || right.type !== "MemberExpression") return false;
  const name = memberName(left);
  const isSameKey =
    name === undefined
      ? right.computed && isIdentifier(left.property) && isSamePlace(left.property, right.property)
      : name === memberName(right);
  return isSameKey && isSamePlace(left.object, right.object);
}
