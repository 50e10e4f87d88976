import { bySourceOrder, declareLintRule, groupBy } from "ecotone";
import { selecting, semanticModel } from "ecotone/js";

/**
 * Disallow two parameters with the same name.
 *
 * The later parameter hides the earlier one, whose argument is then out of reach.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * type Move = (from: Point, from: Point) => void;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * type Move = (from: Point, to: Point) => void;
 * ```
 */
export default declareLintRule({
  name: "noDuplicateParameters",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-dupe-args" }],
  query: selecting((file) => {
    const redeclared = file.get(semanticModel).bindings.filter(({ declarations }) => declarations.length > 1);
    const repeats = redeclared.flatMap(({ declarations }) =>
      declarations.filter(({ kind }) => kind === "parameter").slice(1),
    );
    return [...groupBy(repeats, ({ node }) => node).values()];
  }),

  run: ({ node: repeats }) => repeats.map(({ identifier }) => identifier).sort(bySourceOrder)[0],

  diagnostic: (_ctx, at) => ({
    at,
    message: `There is already a parameter named \`${at.name}\`.`,
    why: "The later parameter hides the earlier one, whose argument is then out of reach.",
    help: "Rename one of them.",
  }),
});
