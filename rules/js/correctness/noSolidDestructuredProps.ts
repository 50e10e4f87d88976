import { contains, declareLintRule } from "ecotone";
import {
  type AnyFunction,
  boundNames,
  closest,
  dottedName,
  isFunction,
  type Node,
  type NodeOf,
  type Reference,
  semantic,
} from "ecotone/js";

/**
 * Disallow destructuring the props of a Solid component.
 *
 * A component runs once, and its props are getters. Destructuring reads them during that one run, so the markup never
 * sees a later value. Each name is reported once, at a use in JSX.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const Clock = ({ time }) => <time>{time}</time>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const Clock = (props) => <time>{props.time}</time>;
 * ```
 */
export default declareLintRule({
  name: "noSolidDestructuredProps",
  version: "0.1.0",
  severity: "info",
  domains: ["solid"],
  sources: [{ tool: "eslint", rule: "solid/no-destructure", inspired: true }],
  query: semantic("ObjectPattern"),

  run({ node, model }): Node[] | undefined {
    const parameter = node.parent.type === "AssignmentPattern" ? node.parent : node;
    const fn = parameter.parent;
    if (!isFunction(fn) || fn.params.length !== 1 || !isComponent(fn)) return;
    if (node.properties.length === 0) return [node];
    return namesUpToNesting(node).flatMap((name) => useInJsx(model.bindingOf(name)?.references ?? []) ?? []);
  },

  diagnostic: ({ node }, use) => ({
    at: use,
    message: use === node ? "These props are destructured." : `\`${dottedName(use)}\` is destructured from the props.`,
    why: "Solid tracks a prop only where it is read from the props object.",
    details: use === node ? [] : [{ at: node, message: "It is read once, here." }],
    help: "Take `props` whole and read its members in place, or use `splitProps`.",
  }),
});

/** The first use in the scope that ends first. Biome reports that one, so suppressions stand there. */
function useInJsx(references: readonly Reference[]): Node | undefined {
  let chosen: Reference | undefined;
  for (const reference of references) {
    if (chosen && (reference.scope === chosen.scope || !contains(chosen.scope.node, reference))) continue;
    if (closest(reference.identifier, "JSXExpressionContainer")) chosen = reference;
  }
  return chosen?.identifier;
}

/** Biome stops after a nested pattern. */
function namesUpToNesting(pattern: NodeOf<"ObjectPattern">): Node[] {
  const names: Node[] = [];
  for (const property of pattern.properties) {
    const value = property.type === "Property" ? property.value : property.argument;
    names.push(...boundNames(value));
    if ((value.type === "AssignmentPattern" ? value.left : value).type !== "Identifier") break;
  }
  return names;
}

function isComponent({ type, id, parent }: AnyFunction): boolean {
  if (type === "FunctionDeclaration") return !id || isPascalCase(id.name);
  return parent.type === "VariableDeclarator" && isPascalCase(dottedName(parent.id) ?? "");
}

function isPascalCase(name: string): boolean {
  return /^\p{Lu}[\p{L}\d]*$/u.test(name) && /\p{Ll}/u.test(name);
}
