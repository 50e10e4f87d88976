import { declareLintRule, replace, textOf } from "ecotone";
import { isIdentifier, isStringLiteral, removeListItem, removeStatement, semantic } from "ecotone/js";
import { isLoop } from "../shared/jumps.js";

/**
 * Disallow an upper-case constant that holds its own name and is used once.
 *
 * The name says nothing that the string does not.
 *
 * The fix is unsafe because other scripts may read the constant.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const SAVE = "SAVE";
 * dispatch(SAVE);
 * ```
 *
 * ### Valid
 *
 * ```js
 * dispatch("SAVE");
 * ```
 */
export default declareLintRule({
  name: "noShoutyConstants",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  fixesLast: true,
  query: semantic("VariableDeclarator"),

  run({ node: { id, init, parent }, model }) {
    if (!isStringLiteral(init) || !isIdentifier(id, init.value) || !/^[\p{Lu}\d_]+$/u.test(id.name)) return;
    if (parent.kind !== "const") return;
    const constant = model.bindingOf(id);
    if (!constant || constant.isExported || constant.isUsedByMarkup || constant.references.length !== 1) return;
    const [use] = constant.references;
    return use && { use, text: textOf(init), declaration: parent };
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "This constant holds its own name.",
    why: "It is used once, where the string would say as much.",
    help: "Use the string itself, or give the constant a name that says what it is for.",
  }),

  action({ node }, { use, text, declaration }) {
    const { identifier } = use;
    if (use.isTypeOnly || use.isWrite || identifier.type !== "Identifier" || isLoop(declaration.parent)) return;
    const isShorthand = identifier.parent?.type === "Property" && identifier.parent.shorthand;
    return {
      message: "Use the string itself.",
      edits: [
        ...(declaration.declarations.length === 1 ? [removeStatement(declaration)] : removeListItem(node)),
        replace(identifier, isShorthand ? `${identifier.name}: ${text}` : text),
      ],
    };
  },
});
