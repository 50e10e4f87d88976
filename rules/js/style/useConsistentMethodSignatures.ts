import { declareLintRule, insertBefore, remove, replace, textOf } from "ecotone";
import {
  ast,
  fileOf,
  findToken,
  firstToken,
  keyName,
  type Node,
  semanticModel,
  siblings,
  tokenBefore,
  withParentheses,
} from "ecotone/js";
import { useConsistentMethodSignaturesOptions } from "../../../rule-options/generated.js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/**
 * Declare the functions of interfaces and object types in one way.
 *
 * By default that is as properties, whose parameters `strictFunctionTypes` checks strictly. Those of methods it does
 * not.
 *
 * The fix is unsafe because it changes how parameters are checked. Overloads have none, and nor has a property
 * named `new`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Store { save(order: Order): void }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Store { save: (order: Order) => void }
 * ```
 */
export default declareLintRule({
  name: "useConsistentMethodSignatures",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/method-signature-style" }],
  options: useConsistentMethodSignaturesOptions,
  query: ast("TSMethodSignature", "TSPropertySignature"),

  run: ({ node, options: { style } }) =>
    node.type === "TSMethodSignature"
      ? style === "property" && node.kind === "method"
      : style === "method" &&
        node.typeAnnotation?.typeAnnotation.type === "TSFunctionType" &&
        !isHiddenByParentheses(node.typeAnnotation.typeAnnotation),

  diagnostic: ({ node }) => ({
    at: node,
    message: `This function is declared as a ${node.type === "TSMethodSignature" ? "method" : "property"}.`,
    why: "The compiler checks the parameters of methods less strictly than those of properties.",
    help: "Use the other form.",
  }),

  action({ node, file }) {
    if (node.type === "TSMethodSignature") {
      const { returnType, key } = node;
      const isOverloaded = membersAround(node).some(
        (other) =>
          other !== node &&
          other.type === "TSMethodSignature" &&
          (keyName(other) ?? textOf(other.key)) === (keyName(node) ?? textOf(key)),
      );
      const open = node.typeParameters ?? findToken(file, { start: withParentheses(key).end, end: node.end }, "(");
      if (!returnType || !open || isOverloaded) return;
      return {
        message: "Declare it as a property.",
        edits: [insertBefore(open, ": "), replace(firstToken(returnType), " =>")],
      };
    }
    const annotation = node.typeAnnotation;
    const type = annotation?.typeAnnotation;
    if (!annotation || type?.type !== "TSFunctionType" || node.readonly) return;
    // `new(): T` is a construct signature.
    if (textOf(node.key) === "new" && !node.optional) return;
    const arrow = firstToken(type.returnType);
    return {
      message: "Declare it as a method.",
      edits: [
        remove({ start: annotation.start, end: type.start }),
        replace({ start: tokenBefore(type.returnType)?.end ?? arrow.start, end: arrow.end }, ":"),
      ],
    };
  },
});

/** The members of the type that holds `member`, with those of the interfaces in the file that it merges with. */
function membersAround(member: Node): readonly Node[] {
  const owner = member.parent?.parent;
  const binding = owner?.type === "TSInterfaceDeclaration" && fileOf(member).get(semanticModel).bindingOf(owner.id);
  if (!binding) return siblings(member) ?? [];
  return binding.declarations.flatMap(({ node }) => (node.type === "TSInterfaceDeclaration" ? node.body.body : []));
}
