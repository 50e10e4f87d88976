import { contains, declareLintRule } from "ecotone";
import { binding, type Declaration } from "ecotone/js";

/**
 * Disallow declaring a name twice in one scope.
 *
 * The second declaration looks like something new, but replaces or clashes with the first.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * var price = 5;
 * var price = 8;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * var price = 5;
 * price = 8;
 * ```
 */
export default declareLintRule({
  name: "noRedeclare",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-redeclare" }],
  query: binding(),

  run({ node: { declarations }, file }) {
    const first = declarations[0];
    if (declarations.length === 1 || !first) return;
    // The scripts of one component may each declare the name.
    const region = file.regions.find((each) => contains(each, first.identifier)) ?? file.root;
    return declarations.filter((each) => each !== first && contains(region, each.identifier) && !canMerge(first, each));
  },

  diagnostic: ({ node }, { identifier }) => ({
    at: identifier,
    message: `\`${node.name}\` is already declared in this scope.`,
    why: "The second declaration looks like something new, but replaces or clashes with the first.",
    help: "Rename one of them, or assign without declaring.",
    details: [{ at: node.identifier, message: "It is first declared here." }],
  }),
});

function canMerge(first: Declaration, later: Declaration): boolean {
  const kinds = [first.kind, later.kind];
  if (kinds.includes("import")) return false;
  if (kinds.includes("namespace") || !first.meanings.some((meaning) => later.meanings.includes(meaning))) return true;
  if (first.kind !== later.kind) return kinds.includes("interface") && kinds.includes("class");
  if (first.kind === "function") return first.node.type === "TSDeclareFunction";
  if (first.kind === "typeParameter") return first.node.parent?.type === "TSInferType";
  // Repeated parameters have a rule of their own.
  return first.kind === "interface" || first.kind === "enum" || first.kind === "parameter";
}
