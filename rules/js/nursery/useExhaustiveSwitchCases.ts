import { declareLintRule, indentationOf, indentUnitOf, insertBefore, replace } from "ecotone";
import {
  lastToken,
  type Node,
  quote,
  type SemanticModel,
  semicolonOf,
  type Type,
  type Types,
  tokenUpTo,
  typed,
} from "ecotone/js";
import { useExhaustiveSwitchCasesOptions } from "../../../rule-options/generated.js";

/**
 * Require a `switch` over a union or an enum to handle every member.
 *
 * When a member is added, each `switch` that ignores it falls through in silence.
 *
 * The fix is unsafe because the cases that it adds throw. There is none if a missing value cannot be named there,
 * as when its enum is not imported, or if the file has an `Error` of its own.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * function delay(light: "red" | "amber" | "green") {
 *   switch (light) {
 *     case "red":
 *       return 30;
 *   }
 * }
 * ```
 *
 * ### Valid
 *
 * ```ts
 * function delay(light: "red" | "amber" | "green") {
 *   switch (light) {
 *     case "red":
 *       return 30;
 *     default:
 *       return 0;
 *   }
 * }
 * ```
 */
export default declareLintRule({
  name: "useExhaustiveSwitchCases",
  version: "0.1.0",
  recommended: true,
  fixKind: "unsafe",
  domains: ["types"],
  sources: [{ tool: "eslint", rule: "@typescript-eslint/switch-exhaustiveness-check" }],
  options: useExhaustiveSwitchCasesOptions,
  query: typed("SwitchStatement"),

  run({ node: { discriminant, cases }, types, options }) {
    if (!options.requireExplicitCase && cases.some(({ test }) => !test)) return;
    const values = types.membersOf(discriminant).filter((member) => types.is(member, "Unit"));
    if (values.length === 0) return;
    const handled = new Set(cases.flatMap(({ test }) => (test ? identityOf(types.typeOf(test), types) : [])));
    const missing = values.filter((value) => !handled.has(identityOf(value, types)));
    return missing.length > 0 && { missing };
  },

  diagnostic: ({ node, types }, { missing }) => ({
    at: node,
    message: `This \`switch\` has no case for ${missing.map((type) => `\`${types.textOf(type)}\``).join(", ")}.`,
    why: "Such a value passes through without anything being done about it.",
    help: "Add a case for each.",
  }),

  action({ node, file, model, types }, { missing }) {
    if (model.lookup("Error", node) || !missing.every((type) => canBeWritten(type, node, model, types))) return;
    const [first] = node.cases;
    const indentation = first ? indentationOf(first) : indentationOf(node) + indentUnitOf(file);
    const labels = missing.map(
      (type) =>
        `case ${type.isStringLiteralType() && !types.is(type, "EnumLike") ? quote(file, type.value) : types.textOf(type)}:`,
    );
    const body = `${indentUnitOf(file)}throw new Error(${quote(file, "This case is not handled yet.")})${semicolonOf(file)}`;
    const text = [...labels, body].join(`\n${indentation}`);

    // At the top, no earlier case can fall through into the new ones.
    const brace = lastToken(node);
    const inside = { start: tokenUpTo(file, brace.start)?.end ?? brace.start, end: brace.start };
    const edits = first
      ? insertBefore(first, `${text}\n${indentation}`)
      : replace(inside, `\n${indentation}${text}\n${indentationOf(node)}`);
    return { message: "Add the missing cases.", edits };
  },
});

/** A literal has a fresh and a regular type, and there are several kinds of `undefined`. */
function identityOf(type: Type, types: Types): string {
  if (types.is(type, "Undefined")) return "undefined";
  return type.isLiteralType() ? `${typeof type.value} ${type.value}` : String(type.id);
}

/** A member of an enum can be named only where the enum is in scope as a value. */
function canBeWritten(type: Type, at: Node, model: SemanticModel, types: Types): boolean {
  if (!types.is(type, "EnumLike")) return !types.is(type, "UniqueESSymbol");
  const [root = "", member] = types.textOf(type).split(/[.[]/);
  // The compiler prints the only member of an enum as the enum itself.
  if (member === undefined) return false;
  const declaration = model.lookup(root, at)?.node;
  if (!declaration) return model.globalReferences(root).some(({ isTypeOnly }) => !isTypeOnly);
  return ![declaration, declaration.parent].some((each) => each && "importKind" in each && each.importKind === "type");
}
