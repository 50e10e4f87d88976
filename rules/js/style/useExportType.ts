import { declareLintRule, type Edits, insertBefore, type Range, removeWithSpace, span, textOf } from "ecotone";
import {
  type Binding,
  type ExportSpecifier,
  fileOf,
  firstToken,
  insertStatementBefore,
  type Node,
  removeListItems,
  semantic,
  semicolonOf,
  tokenFrom,
} from "ecotone/js";
import { useExportTypeOptions } from "../../../rule-options/generated.js";
import { countsAsTypeScript } from "../shared/blind-spots.js";
import { keepsImportsVerbatim } from "../shared/verbatim-imports.js";

/**
 * Mark the exports that are only types with `type`.
 *
 * A compiler that sees one file at a time can then drop them without knowing where they come from.
 *
 * Under `verbatimModuleSyntax`, `export { type A } from` loads the module and `export type { A } from` does not. There
 * a fix from one to the other is unsafe.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * interface Order {}
 * export { Order };
 * ```
 *
 * ### Valid
 *
 * ```ts
 * interface Order {}
 * const place = () => {};
 * export { type Order, place };
 * ```
 */
export default declareLintRule({
  name: "useExportType",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/consistent-type-exports" }],
  options: useExportTypeOptions,
  query: semantic("ExportNamedDeclaration"),

  run({ node, file, model, options: { style } }) {
    const { specifiers, source } = node;
    if (specifiers.length === 0 || !countsAsTypeScript(file) || file.dialect.isDeclaration) return;
    if (node.exportKind === "type") return style === "inlineType" && { form: "inline" as const, types: specifiers };
    const types = specifiers.filter((each) => isMarked(each) || (!source && isOnlyType(model.bindingOf(each.local))));
    if (types.length === specifiers.length && style !== "inlineType") return { form: "whole" as const, types };
    if (types.length > 0 && style === "separatedType") return { form: "separate" as const, types };
    return !types.every(isMarked) && { form: "inline" as const, types };
  },

  diagnostic: ({ node }, { form }) => ({
    at: span(secondToken(node), node),
    message: MESSAGES[form],
    why: "Types that are marked, and marked in one way, can be dropped by a compiler that sees only this file.",
  }),

  action({ node, file }, { form, types }) {
    const unmark = (each: ExportSpecifier): Edits => isMarked(each) && removeWithSpace(file, firstToken(each));
    const unsafe = node.source !== null && keepsImportsVerbatim(file);
    if (form === "whole")
      return {
        message: "Use `export type`.",
        edits: [insertBefore(secondToken(node), "type "), types.map(unmark)],
        unsafe,
      };
    if (form === "inline") {
      const marks = types.map((each) => !isMarked(each) && insertBefore(each, "type "));
      return {
        message: "Put `type` before each type.",
        edits: [node.exportKind === "type" && removeWithSpace(file, secondToken(node)), marks],
        unsafe,
      };
    }
    const names = types.map(({ local, end }) => file.text.slice(local.start, end));
    const from = node.source ? ` from ${textOf(node.source)}` : "";
    return {
      message: "Move the types to an `export type`.",
      edits: [
        insertStatementBefore(node, `export type { ${names.join(", ")} }${from}${semicolonOf(file)}`),
        removeListItems(types),
      ],
    };
  },
});

const MESSAGES = {
  whole: "This export holds only types, but is not an `export type`.",
  inline: "The types in this export are not each marked with `type`.",
  separate: "This export mixes types with values.",
};

/** The token after `export`. */
function secondToken(node: Node): Range {
  return tokenFrom(fileOf(node), node.start + "export".length) ?? node;
}

function isMarked({ exportKind }: ExportSpecifier): boolean {
  return exportKind === "type";
}

/** A name that the file does not declare can only be a global type. */
function isOnlyType(name: Binding | undefined): boolean {
  const isTypeImport = (node: Node | null): boolean =>
    node !== null && "importKind" in node && node.importKind === "type";
  return (name?.declarations ?? []).every(({ kind, node }) =>
    kind === "import" ? isTypeImport(node) || isTypeImport(node.parent) : kind === "typeAlias" || kind === "interface",
  );
}
