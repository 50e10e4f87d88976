import { declareLintRule } from "ecotone";
import { ast } from "ecotone/js";
import { valueReturns } from "../shared/jumps.js";

/**
 * Disallow returning a value from a function that is declared to return `void`.
 *
 * Callers are told that there is nothing to receive. `return void …` is allowed.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function save(draft: Draft): void {
 *   return store.put(draft);
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function save(draft: Draft): void {
 *   if (draft.isEmpty) return;
 *   return void store.put(draft);
 * }
 * ```
 */
export default declareLintRule({
  name: "noVoidTypeReturn",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  query: ast("TSVoidKeyword"),

  run({ node: { parent } }) {
    if (parent.type !== "TSTypeAnnotation") return;
    return valueReturns(parent.parent).filter(
      ({ argument }) => argument?.type !== "UnaryExpression" || argument.operator !== "void",
    );
  },

  diagnostic: (_ctx, statement) => ({
    at: statement,
    message: "This returns a value from a `void` function.",
    why: "The return type tells callers to ignore it.",
    help: "Return nothing, or change the return type.",
  }),
});
