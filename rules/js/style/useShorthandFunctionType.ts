import { declareLintRule, replace, span } from "ecotone";
import { ast, descendants, isParenthesized } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { mergingOf } from "../shared/merging.js";

/**
 * Use a function type rather than an object type with one call signature.
 *
 * The arrow form is shorter, and is recognised at once as a function.
 *
 * An alias cannot merge with other declarations. So there is no fix for an interface that does merge, and the fix is
 * unsafe for one that other files can add to: one that is exported, declared with `declare`, or at the top of a file
 * without imports or exports.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Formatter {
 *   (amount: number): string;
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Formatter = (amount: number) => string;
 * ```
 */
export default declareLintRule({
  name: "useShorthandFunctionType",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/prefer-function-type" }],
  query: ast("TSCallSignatureDeclaration"),

  run({ node: { parent, returnType } }) {
    if (!returnType) return;
    if (parent.type === "TSTypeLiteral") return parent.members.length === 1 && { holder: parent, returnType };
    if (parent.body.length > 1 || returnType.typeAnnotation.type === "TSThisType") return;
    const holder = parent.parent;
    return holder.extends.length === 0 && { holder, returnType };
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This call signature is the only member of its type.",
    why: "A function type says the same more briefly.",
    help: "Write a function type.",
  }),

  action({ node, file }, { holder, returnType }) {
    const head = { start: node.start, end: returnType.start };
    const result = { start: returnType.start + 1, end: returnType.end };
    const type = `${file.slice(head).trimEnd()} => ${file.slice(result).trimStart()}`;
    const message = "Write a function type.";
    if (holder.type === "TSTypeLiteral") {
      const { parent } = holder;
      const isOperand =
        /^TS(?:(?:Union|Intersection|Array|IndexedAccess|Conditional|Optional)Type|TypeOperator)$/.test(parent.type) &&
        !isParenthesized(holder);
      return { message, edits: keepingComments(file, replace(holder, isOperand ? `(${type})` : type), head, result) };
    }
    // A type alias cannot merge, be a default export, or speak of `this`.
    const merging = mergingOf(holder);
    if (
      merging === "certain" ||
      holder.parent.type === "ExportDefaultDeclaration" ||
      descendants(node, "TSThisType").length > 0
    )
      return;
    const name = span(holder.id, holder.typeParameters ?? holder.id);
    const alias = `${holder.declare ? "declare " : ""}type ${file.slice(name)} = ${type};`;
    return {
      message,
      edits: keepingComments(file, replace(holder, alias), name, head, result),
      unsafe: merging === "possible",
    };
  },
});
