import { declareLintRule } from "ecotone";
import { ast, isIdentifier, keyName, type Node } from "ecotone/js";

/**
 * Disallow `new` and `constructor` members that do not describe a constructor.
 *
 * A class is constructed by `constructor`, and a type describes that with `new` on the class's own type, not on its
 * instances.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Clock { new (zone: string): Clock }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface ClockClass { new (zone: string): Clock }
 * ```
 */
export default declareLintRule({
  name: "noMisleadingInstantiator",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-misused-new" }],
  query: ast("TSInterfaceDeclaration", "TSTypeAliasDeclaration", "ClassDeclaration"),

  run({ node }) {
    if (node.type === "TSTypeAliasDeclaration") {
      return node.typeAnnotation.type === "TSTypeLiteral" && node.typeAnnotation.members.find(isConstructorMethod);
    }
    const members: readonly Node[] = node.body.body;
    return members.find((member) => isConstructorMethod(member) || isOwnType(resultOfNew(member), node.id?.name));
  },

  diagnostic: (_ctx, at) => ({
    at,
    message: "This member looks like a constructor, but is not one.",
    why: "A class is constructed by `constructor`, and a type describes that with `new` on the class's own type, not on its instances.",
    help: "Use `constructor` in a class, and `new` in a separate type for the class itself.",
  }),
});

function isConstructorMethod(member: Node): boolean {
  return member.type === "TSMethodSignature" && keyName(member) === "constructor";
}

function resultOfNew(member: Node): Node | undefined {
  if (member.type === "TSConstructSignatureDeclaration") return member.returnType?.typeAnnotation;
  if (member.type !== "MethodDefinition" || member.value.body || keyName(member) !== "new") return undefined;
  return member.value.returnType?.typeAnnotation;
}

function isOwnType(type: Node | undefined, name: string | undefined): boolean {
  return (
    type?.type === "TSThisType" ||
    (type?.type === "TSTypeReference" && name !== undefined && isIdentifier(type.typeName, name))
  );
}
