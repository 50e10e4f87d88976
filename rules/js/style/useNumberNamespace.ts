import { declareLintRule, replace, textOf } from "ecotone";
import { globalName, globalUse, isAssignmentTarget } from "ecotone/js";
import { lacksLibrary } from "../shared/compile-target.js";
import { isInEnumValue } from "../shared/constant-places.js";

/**
 * Use the members of `Number` rather than the globals `parseInt`, `parseFloat`, `NaN` and `Infinity`.
 *
 * They are the same values, kept with the other members that concern numbers.
 *
 * There is no fix where `Number` is shadowed, or in the value of an enum member, which TypeScript could then no longer
 * work out. The fix is unsafe for the two functions where the tsconfig's `lib` or `target` is ES5.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const price = parseFloat(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * const price = Number.parseFloat(text);
 * ```
 */
export default declareLintRule({
  name: "useNumberNamespace",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/prefer-number-properties" }],
  query: globalUse("parseInt", "parseFloat", "NaN", "Infinity"),

  run({ node }) {
    const { parent } = node;
    if ((parent.type === "Property" && parent.shorthand) || isAssignmentTarget(node)) return;
    const name = globalName(node);
    // As in Biome, `Infinity` is left alone after any operator but a sign.
    if (name === "Infinity" && parent.type === "UnaryExpression" && !"+-".includes(parent.operator)) return;
    return name;
  },

  diagnostic: ({ node }, name) => ({
    at: node,
    message: `This uses the global \`${name}\`.`,
    why: "`Number` has the same value, with the others that concern numbers.",
    help: "Use the member of `Number`.",
  }),

  action({ node, file, model }, name) {
    if ((node.type === "Identifier" && model.lookup("Number", node)) || isInEnumValue(node)) return;
    const { parent } = node;
    const isSigned = name === "Infinity" && parent.type === "UnaryExpression";
    const member =
      name !== "Infinity" ? name : isSigned && parent.operator === "-" ? "NEGATIVE_INFINITY" : "POSITIVE_INFINITY";
    const owner = node.type === "MemberExpression" ? `${textOf(node.object)}${node.optional ? "?." : "."}` : "";
    return {
      message: `Use \`Number.${member}\`.`,
      edits: [replace(isSigned ? parent : node, `${owner}Number.${member}`)],
      unsafe: name.startsWith("parse") && lacksLibrary(file, "es2015.core"),
    };
  },
});
