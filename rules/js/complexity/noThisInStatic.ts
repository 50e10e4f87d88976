import { declareLintRule, replace } from "ecotone";
import { closest, isIdentifier, semantic, thisOwner } from "ecotone/js";
import { invocationOf } from "../shared/global-calls.js";

/**
 * Disallow `this` and `super` in static methods and static blocks.
 *
 * There they stand for a class rather than an instance, which is easy to overlook. `new this()` is allowed.
 *
 * The fix is unsafe because `this` may be a subclass.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * class Pool {
 *   size = 0;
 *   static reset() {
 *     this.shared = null;
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```js
 * class Pool {
 *   static reset() {
 *     Pool.shared = new this();
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "noThisInStatic",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  query: semantic("MethodDefinition", "StaticBlock"),

  run({ node, file }) {
    if (node.type === "MethodDefinition" && !node.static) return;
    const owner = node.type === "StaticBlock" ? node : node.value;
    return file
      .nodesIn(owner, "ThisExpression", "Super")
      .filter((use) => thisOwner(use) === owner && invocationOf(use)?.type !== "NewExpression");
  },

  diagnostic: ({ file }, use) => ({
    at: use,
    message: `\`${file.slice(use)}\` is used in static code.`,
    why: "Here it stands for a class, not for an instance.",
    help: "Name the class.",
  }),

  action({ node, model }, use) {
    const owner = closest(node, "ClassDeclaration", "ClassExpression");
    const name = use.type === "Super" ? owner?.superClass : owner?.id;
    if (!isIdentifier(name) || model.lookup(name.name, use) !== model.bindingOf(name)) return;
    return { message: `Use \`${name.name}\`.`, edits: replace(use, name.name) };
  },
});
