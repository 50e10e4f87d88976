import { declareLintRule } from "ecotone";
import { ast, type NodeOf } from "ecotone/graphql";
import { useInputNameOptions } from "../../../rule-options/generated.js";

/**
 * Require a mutation's argument to be called `input`.
 *
 * With one argument of one name, clients call every mutation the same way. `checkInputType` also requires its type to be named
 * after the mutation, as in `PlaceOrderInput`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```graphql,expect_diagnostic
 * type Mutation { placeOrder(order: PlaceOrderInput!): ID }
 * ```
 *
 * ### Valid
 *
 * ```graphql
 * type Mutation { placeOrder(input: PlaceOrderInput!): ID }
 * ```
 */
export default declareLintRule({
  name: "useInputName",
  version: "0.1.0",
  severity: "info",
  sources: [{ tool: "eslint", rule: "@graphql-eslint/input-name" }],
  options: useInputNameOptions,
  query: ast("FieldDefinition"),

  run({ node, options: { checkInputType } }) {
    const owner = node.parent;
    if (owner?.type !== "ObjectTypeDefinition" && owner?.type !== "ObjectTypeExtension") return;
    if (owner.name.value !== "Mutation") return;
    const fold = (name: string): string => (checkInputType === "loose" ? name.toLowerCase() : name);
    return node.arguments.find(
      ({ name, typeReference }) =>
        name.value !== "input" ||
        (checkInputType !== "off" && fold(namedTypeOf(typeReference)) !== fold(`${node.name.value}Input`)),
    );
  },

  diagnostic({ node }, at) {
    const why = "Clients and generators can treat all mutations alike only when they follow one pattern.";
    if (at.name.value !== "input") {
      return {
        at,
        message: `This argument is called \`${at.name.value}\`, not \`input\`.`,
        why,
        help: "Pass one input object called `input`.",
      };
    }
    return {
      at,
      message: "This input type is not named after its mutation.",
      why,
      help: `Call it \`${node.name.value}Input\`.`,
    };
  },
});

function namedTypeOf(type: NodeOf<"NamedType" | "ListType" | "NonNullType">): string {
  return type.type === "NamedType" ? type.name.value : namedTypeOf(type.typeReference);
}
