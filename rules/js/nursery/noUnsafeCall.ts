import { declareLintRule } from "ecotone";
import { type Node, type NodeOf, type Type, type Types, typed } from "ecotone/js";
import { adviceOnAny, describeType } from "../shared/any-values.js";

/**
 * Disallow calling a value of the type `any` or `Function`.
 *
 * TypeScript checks neither the arguments of such a call nor its result, which is `any` again. The same holds for `new`
 * and for the tag of a template.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function notify(listener: Function) {
 *   listener("saved");
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function notify(listener: (event: string) => void) {
 *   listener("saved");
 * }
 * ```
 */
export default declareLintRule({
  name: "noUnsafeCall",
  version: "next",
  severity: "error",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-call" }],
  query: typed("CallExpression", "NewExpression", "TaggedTemplateExpression"),

  run({ node, types }) {
    const type = types.constraintOf(calleeOf(node));
    return (types.is(type, "Any") || isBareFunction(type, node, types)) && type;
  },

  diagnostic: ({ node, types }, type) => ({
    at: node.type === "NewExpression" ? node : calleeOf(node),
    message: `A value of ${describeType(type, types)} is ${USES[node.type]}.`,
    why: "TypeScript checks neither the arguments nor the result.",
    help: types.is(type, "Any")
      ? adviceOnAny(calleeOf(node), types, type)
      : "Give the value a function type that says what it takes and returns.",
  }),
});

type Call = NodeOf<keyof typeof USES>;

const USES = { CallExpression: "called", NewExpression: "constructed", TaggedTemplateExpression: "used as a tag" };

function calleeOf(call: Call): Node {
  return call.type === "TaggedTemplateExpression" ? call.tag : call.callee;
}

/** Whether it is `Function`, or derives from it without adding a signature that the call could be checked against. */
function isBareFunction(type: Type, call: Call, types: Types): boolean {
  if (!types.membersOf(type).every((member) => types.mayBeInstanceOf(member, "Function", "typescript"))) return false;
  if (types.signaturesOf(type, "new").length > 0) return false;
  // `new` on a function that returns nothing gives `any`.
  return types.returnTypesOf(type).every((result) => call.type === "NewExpression" && types.is(result, "Void"));
}
