import { declareLintRule, replace } from "ecotone";
import { isIdentifier, methodCall } from "ecotone/js";
import { keepingComments } from "../shared/kept-comments.js";
import { isReceiverOfKind } from "../shared/receivers.js";
import { simpleCallback } from "../shared/simple-callback.js";

/**
 * Disallow `flatMap` with a callback that returns its argument.
 *
 * Nothing is mapped, so `flat()` says the same.
 *
 * The fix is unsafe because the receiver may not be an array. There is none where the file shows that it is not.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const cells = rows.flatMap((row) => row);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const cells = rows.flatMap((row) => row.cells);
 * ```
 */
export default declareLintRule({
  name: "noFlatMapIdentity",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  query: methodCall("flatMap"),

  run({ node }) {
    const callback = simpleCallback(node.arguments[0]);
    return callback && isIdentifier(callback.result, callback.parameter.name);
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "The callback of this `flatMap` only returns its argument.",
    why: "The call flattens and does nothing else.",
    help: "Use `flat()`.",
  }),

  action: ({ node, file }) =>
    !node.callee.computed &&
    isReceiverOfKind(node.callee.object, "array") !== false && {
      message: "Use `flat()`.",
      edits: keepingComments(file, replace({ start: node.callee.property.start, end: node.end }, "flat()")),
    },
});
