import { declareLintRule, span } from "ecotone";
import { type Type, type Types, typed } from "ecotone/js";
import { membersAtRuntime } from "../shared/branded-types.js";

/**
 * Disallow `for…in` over an array.
 *
 * The loop gives the indexes as strings, skips holes, and also visits every other enumerable property, inherited ones
 * included. The rule covers all that has numbered items and a `length`: strings, typed arrays, `arguments`, node lists.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function announce(winners: string[]) {
 *   for (const place in winners) console.log(place + 1, winners[place]);
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function announce(winners: string[]) {
 *   for (const [place, name] of winners.entries()) console.log(place + 1, name);
 * }
 * ```
 */
export default declareLintRule({
  name: "noForInArray",
  version: "next",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-for-in-array" }],
  query: typed("ForInStatement"),

  run: ({ node, types }) => membersAtRuntime(node.right, types).some((member) => isArrayLike(member, types)),

  diagnostic: ({ node }) => ({
    at: span(node, node.right),
    message: "This `for…in` walks the keys of an array.",
    why: "It gives the indexes as strings, skips holes, and visits other properties too.",
    help: "Use `for…of`, with `entries()` if you need the index.",
  }),
});

function isArrayLike(type: Type, types: Types): boolean {
  const length = types.propertyTypeOf(type, "length");
  return length !== undefined && types.is(length, "NumberLike") && type.getNumberIndexType() !== undefined;
}
