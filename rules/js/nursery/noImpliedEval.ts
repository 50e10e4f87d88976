import { declareLintRule } from "ecotone";
import {
  calleeName,
  fileTypes,
  globalName,
  globalUse,
  isOfType,
  isStringLiteral,
  type Node,
  type Types,
} from "ecotone/js";
import { valueOfType } from "../shared/described-values.js";
import { accessOf, invocationOf } from "../shared/global-calls.js";

const TIMERS = ["setTimeout", "setInterval", "setImmediate", "execScript"];

/**
 * Disallow running a string as code through a timer or the `Function` constructor.
 *
 * Both are `eval` by another name: whoever can influence the string can run code, and no tool can check it.
 *
 * Biome reports a timer only when it is given a string that is written in place. As in typescript-eslint, this rule
 * also reports any other first argument that is not surely a function. In TypeScript that includes `any`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * setInterval("refreshPrices()", 5000);
 * ```
 *
 * ```ts,expect_diagnostic
 * function later(task: string | (() => void)) {
 *   setTimeout(task);
 * }
 * ```
 *
 * ```js,expect_diagnostic
 * const total = new Function("row", formula);
 * ```
 *
 * ### Valid
 *
 * ```js
 * setInterval(() => refreshPrices(), 5000);
 * ```
 */
export default declareLintRule({
  name: "noImpliedEval",
  version: "next",
  recommended: true,
  severity: "error",
  sources: [
    { tool: "eslint", rule: "@typescript-eslint/no-implied-eval" },
    { tool: "eslint", rule: "no-implied-eval" },
    { tool: "eslint", rule: "no-new-func" },
  ],
  query: globalUse("Function", "global", ...TIMERS),

  run({ node, file }) {
    if (globalName(node) === "Function") {
      const callee = accessOf(node, "call") ?? accessOf(node, "apply") ?? accessOf(node, "bind") ?? node;
      const call = invocationOf(callee);
      return call && { at: call, isWrittenOut: true };
    }
    const timer = globalName(node) === "global" ? TIMERS.map((name) => accessOf(node, name)).find(Boolean) : node;
    const call = timer && invocationOf(timer);
    const task = call?.arguments[0];
    if (!task) return;
    if (isWrittenString(task)) return { at: call, isWrittenOut: true };
    const types = file.get(fileTypes);
    const passes = isSurelyFunction(task, types) || (!file.dialect.isTypeScript && types.isUnknown(task));
    return !passes && { at: task, isWrittenOut: false };
  },

  diagnostic: ({ file }, { at, isWrittenOut }) => ({
    at,
    message: isWrittenOut
      ? "This turns a string into code."
      : `This passes ${valueOfType(at, file.get(fileTypes))}, which is run as code if it is a string.`,
    why: "Whoever can influence the string can run code, and no tool can check it.",
    help: isWrittenOut ? "Write a function instead." : "Pass a function, or give the value the type of one.",
  }),
});

function isWrittenString(node: Node): boolean {
  if (node.type !== "BinaryExpression") return isStringLiteral(node) || node.type === "TemplateLiteral";
  return node.operator === "+" && (isWrittenString(node.left) || isWrittenString(node.right));
}

function isSurelyFunction(node: Node, types: Types): boolean {
  if (isOfType(node, "ArrowFunctionExpression", "FunctionExpression")) return true;
  if (node.type === "CallExpression" && calleeName(node) === "bind") return true;
  return types
    .membersOf(node)
    .every(
      (member) => types.signaturesOf(member).length > 0 || types.mayBeInstanceOf(member, "Function", "typescript"),
    );
}
