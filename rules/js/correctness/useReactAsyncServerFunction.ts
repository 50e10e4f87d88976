import { declareLintRule, insertAfter, insertBefore } from "ecotone";
import { methodOf, type Node, selecting, tokenBefore } from "ecotone/js";

/**
 * Require server functions to be `async`.
 *
 * A function under `"use server"` is called over the network, so its result always arrives as a promise.
 *
 * The fix is unsafe because callers on the server get a promise too. There is none for a type guard or a function with
 * overloads, whose signatures cannot return a promise as they stand.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * function subscribe(form) {
 *   "use server";
 *   return list.add(form.get("email"));
 * }
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * async function subscribe(form) {
 *   "use server";
 *   return list.add(form.get("email"));
 * }
 * ```
 */
export default declareLintRule({
  name: "useReactAsyncServerFunction",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  fixKind: "unsafe",
  domains: ["react"],
  sources: [{ tool: "eslint", rule: "react/async-server-action" }],
  query: selecting((file) =>
    file.text.includes("use server")
      ? file.nodes("FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression")
      : [],
  ),

  run({ node, file, model }) {
    if (node.async || node.generator || !/^(?:method|init)$/.test(methodOf(node)?.kind ?? "method")) return;
    if (saysUseServer(node.body)) return true;
    if (!saysUseServer(file.root)) return;
    const name = node.parent.type === "VariableDeclarator" ? node.parent.id : node.id;
    return node.parent.type === "ExportDefaultDeclaration" || (name && model.bindingOf(name)?.isExported);
  },

  diagnostic: ({ node }) => ({
    at: methodOf(node) ?? node,
    message: "This server function is not `async`.",
    why: "The client reaches it over the network, so it has to return a promise.",
    help: "Make it `async`, and have its signatures return a promise.",
  }),

  action({ node, file, model }) {
    const method = methodOf(node);
    const start = method?.computed ? (tokenBefore(method.key) ?? method.key) : (method?.key ?? node);
    const type = node.returnType?.typeAnnotation;
    const isOverloaded =
      node.id && model.bindingOf(node.id)?.declarations.some((each) => each.node.type === "TSDeclareFunction");
    if (type?.type === "TSTypePredicate" || isOverloaded) return;
    const needsPromise = type && !(type.type === "TSTypeReference" && file.slice(type.typeName) === "Promise");
    return {
      message: "Make it `async`.",
      edits: [insertBefore(start, "async "), needsPromise && [insertBefore(type, "Promise<"), insertAfter(type, ">")]],
    };
  },
});

function saysUseServer(body: Node | null): boolean {
  if (body?.type !== "BlockStatement" && body?.type !== "Program") return false;
  return body.body.some((each) => each.type === "ExpressionStatement" && each.directive === "use server");
}
