import { declareLintRule, removeWithSpace, span } from "ecotone";
import {
  ancestors,
  type Binding,
  closest,
  enclosingFunction,
  findToken,
  isAmbient,
  type Node,
  type SemanticModel,
  semantic,
} from "ecotone/js";

/**
 * Disallow `const enum`.
 *
 * Its members are inlined across files, which a tool that compiles one file at a time cannot do.
 *
 * A plain enum is an object, so after the fix a file that imports the enum also loads its module. There is no fix under
 * `declare`, where nothing would create the object, or if code uses the enum before its declaration. The fix is unsafe
 * if a function may do so, if a namespace exports the enum, or if it is declared in several parts.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * export const enum Suit { Hearts, Spades }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * export enum Suit { Hearts, Spades }
 * ```
 */
export default declareLintRule({
  name: "noConstEnum",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  query: semantic("TSEnumDeclaration"),

  run: ({ node, file }) => node.const && findToken(file, node, "const"),

  diagnostic: ({ node }, keyword) => ({
    at: span(keyword, node.id),
    message: `\`${node.id.name}\` is a \`const enum\`.`,
    why: "Its members are inlined across files, which a tool that compiles one file at a time cannot do.",
    help: "Use a plain enum that exists before it is used, or a union of literals.",
  }),

  action({ node, file, model }) {
    const binding = model.bindingOf(node.id);
    if (!binding) return;
    // The parts of a merged enum must change together.
    const parts = binding.declarations.filter(({ kind }) => kind === "enum").map((each) => each.node);
    if (parts.some(isAmbient)) return;
    const early = earlyUses(binding, node, model);
    const runsAtOnce = (use: Node) => enclosingFunction(use) === enclosingFunction(node) && !closest(use, "ClassBody");
    if (early.some((use) => model.bindingOf(use) === binding && runsAtOnce(use))) return;
    // Uses through a namespace are out of sight.
    const isShared = binding.declarations.length > 1 || (binding.scope.kind === "namespace" && binding.isExported);
    return {
      message: "Make it a plain enum.",
      edits: parts
        .flatMap((part) => findToken(file, part, "const") ?? [])
        .map((keyword) => removeWithSpace(file, keyword)),
      unsafe: isShared || early.length > 0,
    };
  },
});

/** The uses that may run before the enum is set up: its own, and those of hoisted functions that lead to one. */
function earlyUses(binding: Binding, declaration: Node, model: SemanticModel): Node[] {
  const block = declaration.parent?.type === "ExportNamedDeclaration" ? declaration.parent.parent : declaration.parent;
  const early: Node[] = [];
  const reached = new Set([binding]);
  for (const { references } of reached) {
    for (const { identifier, isTypeOnly } of references) {
      if (isTypeOnly || identifier.parent.type === "ExportSpecifier") continue;
      const outer = [...ancestors(identifier)].find(({ parent }) => parent === block);
      const statement = outer && "declaration" in outer ? outer.declaration : outer;
      const hoisted = statement?.type === "FunctionDeclaration" && statement.id && model.bindingOf(statement.id);
      if (hoisted) reached.add(hoisted);
      else if (!outer || outer.end <= declaration.start) early.push(identifier);
    }
  }
  return early;
}
