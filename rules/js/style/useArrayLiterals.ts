import { declareLintRule, insertAfter, replace, textOf } from "ecotone";
import {
  type Binding,
  enclosingFunction,
  findToken,
  globalUse,
  memberName,
  type Node,
  replaceExpression,
  type SemanticModel,
} from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";
import { keepingComments } from "../shared/kept-comments.js";
import { shapesOf } from "../shared/value-shapes.js";

/**
 * Use an array literal rather than the `Array` constructor.
 *
 * The constructor takes a single number for a length, and anything else for items. That one-argument form is allowed.
 *
 * In TypeScript `new Array()` is an `any[]`, where `[]` takes its type from the code around it. So that fix is unsafe
 * unless a type is written, or the array is a local variable that is filled before it is read. There is no fix where a
 * spread could come to a single number.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const sizes = new Array(8, 16);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const slots = new Array(8);
 * ```
 */
export default declareLintRule({
  name: "useArrayLiterals",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [
    { tool: "eslint", rule: "no-array-constructor" },
    { tool: "eslint", rule: "@typescript-eslint/no-array-constructor" },
  ],
  query: globalUse("Array"),

  run({ node }) {
    const call = invocationOf(node);
    return call && (call.arguments.length !== 1 || call.arguments[0]?.type === "SpreadElement") && call;
  },

  diagnostic: (_ctx, call) => ({
    at: call,
    message: "This array is made with the `Array` constructor.",
    why: "Given one number, it makes an array of that length instead of holding the number.",
    help: "Use an array literal.",
  }),

  action({ file, model }, call) {
    const items = call.arguments.filter(({ type }) => type !== "SpreadElement");
    // A spread may come to exactly one number.
    if (items.length < 2 && items.length < call.arguments.length) return;
    const open = findToken(file, { start: (call.typeArguments ?? call.callee).end, end: call.end }, "(");
    const inside = { start: open?.end ?? call.end - 1, end: call.end - 1 };
    const literal = `[${file.slice(inside)}]`;
    const message = "Use an array literal.";
    const item = call.typeArguments?.params[0];
    if (!item) {
      const unsafe = file.dialect.isTypeScript && items.length === 0 && !getsItemType(call, model);
      return { message, edits: keepingComments(file, replace(call, literal), inside), unsafe };
    }

    const type = /Keyword$|^TS(?:TypeReference|TypeLiteral|ArrayType|TupleType)$/.test(item.type)
      ? `${textOf(item)}[]`
      : `(${textOf(item)})[]`;
    const { parent } = call;
    const variable = parent.type === "VariableDeclarator" && !parent.id.typeAnnotation && parent.id;
    const text = variable ? literal : `${literal}${items.length > 0 ? ` satisfies ${type}` : ""} as ${type}`;
    return {
      message,
      edits: [
        variable && insertAfter(variable, `: ${type}`),
        keepingComments(file, replaceExpression(call, text), inside, item),
      ],
    };
  },
});

/** Whether TypeScript has an item type for `[]` in the place of `call`. Without one it is `never`, or an error. */
function getsItemType({ parent }: Node, model: SemanticModel): boolean {
  switch (parent?.type) {
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation) || isFilledFirst(model.bindingOf(parent.id));
    case "PropertyDefinition":
    case "TSAsExpression":
    case "TSTypeAssertion":
      return Boolean(parent.typeAnnotation);
    case "AssignmentPattern":
      return parent.left.type === "Identifier" && Boolean(parent.left.typeAnnotation);
    case "AssignmentExpression":
      return shapesOf(parent.left).some(({ item }) => item);
    case "ReturnStatement":
      return Boolean(enclosingFunction(parent)?.returnType);
    default:
      return parent?.type === "ExpressionStatement";
  }
}

/** TypeScript learns a variable's item type from `push`, but only further down in the same function. */
function isFilledFirst(variable: Binding | undefined): boolean {
  if (!variable || variable.isExported || variable.isUsedImplicitly) return false;
  const [first] = variable.references;
  const home = variable.scope.variableScope;
  return (
    (!first || memberName(first.identifier.parent) === "push") &&
    variable.references.every(({ scope, isWrite }) => scope.variableScope === home && !isWrite)
  );
}
