import { declareLintRule, defineService, span } from "ecotone";
import { bracesOf, type ImportDeclaration, type JsFile, semantic, semanticModel } from "ecotone/js";
import { useImportTypeOptions } from "../../../../rule-options/generated.js";
import { countsAsTypeScript } from "../../shared/blind-spots.js";
import { keepsImportsVerbatim } from "../../shared/verbatim-imports.js";
import { isMarked, rewrite } from "./rewrite.js";
import { isOnlyUsedAsType, isSeenByDecorator } from "./usage.js";

/**
 * Require `import type` for names that are only used as types.
 *
 * A compiler that sees one file at a time cannot tell whether an imported name is a type. The keyword lets it drop the
 * import, so that the module is not loaded for nothing.
 *
 * Imports that `emitDecoratorMetadata` turns into values are left alone. Without that option the fix for them is
 * unsafe, since a framework's own compiler may need the values. Under `verbatimModuleSyntax`, so is a fix that decides
 * whether a module is loaded at all.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * import { Invoice } from "./billing.js";
 *
 * export let latest: Invoice;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * import { type Invoice, issue } from "./billing.js";
 *
 * export const latest: Invoice = issue();
 * ```
 */
export default declareLintRule({
  name: "useImportType",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "safe",
  fixesLast: true,
  sources: [{ tool: "eslint", rule: "@typescript-eslint/consistent-type-imports", inspired: true }],
  options: useImportTypeOptions,
  query: semantic("ImportDeclaration"),

  run({ node, file, model, options: { style } }) {
    if (!countsAsTypeScript(file) || file.dialect.isDeclaration || node.attributes.length > 0 || node.phase) return;
    const { specifiers } = node;
    if (node.importKind === "type") {
      return style === "inlineType" && specifiers[0]?.type === "ImportSpecifier" && { unmarked: [] };
    }
    const unmarked = specifiers.filter((each) => !isMarked(each) && isOnlyUsedAsType(each, file, model));
    // Biome accepts `import React, { type Ref, memo }` as it stands, though only types are taken from `React`.
    const isMixed = specifiers.some(isMarked) && specifiers.filter((each) => !isMarked(each)).length > 1;
    const isDefaultAlone = unmarked.length === 1 && unmarked[0]?.type === "ImportDefaultSpecifier";
    if (isDefaultAlone && isMixed && style !== "separatedType") return;
    if (unmarked.length > 0) return { unmarked };
    const isMisplaced =
      style === "separatedType" ? specifiers.some(isMarked) : style === "auto" && specifiers.every(isMarked);
    return specifiers.length > 0 && isMisplaced && { unmarked };
  },

  diagnostic({ node, options }, { unmarked }) {
    const names = unmarked.map(({ local }) => `\`${local.name}\``).join(", ");
    const braces = bracesOf(node);
    const [first = node] = node.specifiers;
    const last = node.specifiers.at(-1) ?? node;
    return {
      at: span(first.type === "ImportSpecifier" && braces ? braces : first, braces ?? last),
      message: names
        ? `${names} ${unmarked.length > 1 ? "are" : "is"} only used as a type.`
        : `The \`type\` keyword belongs ${options.style === "inlineType" ? "on each name" : "on the import"}.`,
      why: "Marking types in one consistent way lets a compiler drop their imports without reading the other module.",
    };
  },

  action({ node, file, model, options: { style } }, { unmarked }) {
    const types = new Set([...unmarked, ...node.specifiers.filter(isMarked)]);
    const staysInline = style === "inlineType" && node.specifiers[0]?.type === "ImportSpecifier";
    const changesForm = node.importKind === "type" || (types.size === node.specifiers.length && !staysInline);
    return {
      message: "Mark the types with `type`.",
      edits: rewrite(node, types, style, file),
      unsafe:
        (changesForm && keepsImportsVerbatim(file) && !file.get(loadedSources).has(node.source.value)) ||
        unmarked.some(({ local }) => isSeenByDecorator(model.bindingOf(local))),
    };
  },
});

/** The modules that the file loads however its types are marked. */
const loadedSources = defineService(function loadedSources(file: JsFile): ReadonlySet<string> {
  const model = file.get(semanticModel);
  const takesValue = ({ importKind, specifiers }: ImportDeclaration): boolean =>
    importKind !== "type" &&
    (specifiers.length === 0 || specifiers.some((each) => !isMarked(each) && !isOnlyUsedAsType(each, file, model)));
  return new Set(file.nodes("ImportDeclaration").flatMap((each) => (takesValue(each) ? [each.source.value] : [])));
});
