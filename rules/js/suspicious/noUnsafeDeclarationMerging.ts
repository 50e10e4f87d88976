import { declareLintRule } from "ecotone";
import { isAmbient, semantic } from "ecotone/js";

/**
 * Disallow an interface with the name of a class.
 *
 * The two merge, and nothing checks that the class really has the members of the interface.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Robot { beep(): void }
 * class Robot {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Beeper { beep(): void }
 * class Robot implements Beeper { beep() {} }
 * ```
 */
export default declareLintRule({
  name: "noUnsafeDeclarationMerging",
  version: "0.1.0",
  recommended: true,
  severity: "error",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/no-unsafe-declaration-merging" }],
  query: semantic("TSInterfaceDeclaration"),

  run: ({ node, model }) =>
    model.bindingOf(node.id)?.declarations.find((each) => each.kind === "class" && !isAmbient(each.node)),

  diagnostic: ({ node }, { identifier }) => ({
    at: identifier,
    message: `The class \`${identifier.name}\` merges with an interface.`,
    why: "The two merge, and nothing checks that the class really has the members of the interface.",
    help: "Move the members into the class, or rename the interface and implement it.",
    details: [{ at: node.id, message: "The interface is declared here." }],
  }),
});
