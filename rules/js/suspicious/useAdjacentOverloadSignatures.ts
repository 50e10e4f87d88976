import { declareLintRule } from "ecotone";
import { ast, isOfType, keyName, type Node } from "ecotone/js";

/**
 * Require the overloads of a function or method to stand together.
 *
 * A signature that stands apart from the others is easily overlooked.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Shelf { take(id: number): Book; count(): number; take(title: string): Book }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Shelf { take(id: number): Book; take(title: string): Book; count(): number }
 * ```
 */
export default declareLintRule({
  name: "useAdjacentOverloadSignatures",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/adjacent-overload-signatures" }],
  query: ast("Program", "TSModuleBlock", "ClassBody", "TSInterfaceBody", "TSTypeLiteral"),

  run({ node }) {
    const members: readonly Node[] = node.type === "TSTypeLiteral" ? node.members : node.body;
    if (members.length < 3) return;
    const seen = new Set<string>();
    let previous: string | undefined;
    for (const member of members) {
      const overload = overloadOf(member);
      if (!overload || overload.name === previous) continue;
      if (seen.has(overload.name)) return overload;
      previous = overload.name;
      seen.add(previous);
    }
    return undefined;
  },

  diagnostic: (_ctx, { at, name }) => ({
    at,
    message: `This overload of \`${name}\` is apart from the earlier ones.`,
    why: "A signature that stands apart from the others is easily overlooked.",
    help: "Move it next to them.",
  }),
});

function overloadOf(member: Node): { name: string; at: Node } | undefined {
  if (member.type === "ExportNamedDeclaration") {
    const { declaration } = member;
    // Like Biome, this counts neither an implementation nor a `declare function`.
    const id = declaration?.type === "TSDeclareFunction" && !declaration.declare && declaration.id;
    return id ? { name: id.name, at: id } : undefined;
  }
  if (
    !isOfType(member, "MethodDefinition", "TSAbstractMethodDefinition", "TSMethodSignature") ||
    member.kind !== "method"
  )
    return undefined;
  const name = keyName(member);
  return name === undefined ? undefined : { name: member.static ? `static ${name}` : name, at: member.key };
}
