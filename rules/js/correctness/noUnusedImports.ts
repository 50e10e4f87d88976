import { declareLintRule, type Edits, keptComments, type Range, replace, span } from "ecotone";
import {
  bracesOf,
  type ImportDeclaration,
  type ImportDeclarationSpecifier,
  type JsFile,
  removeImportSpecifiers,
  removeStatement,
  type SemanticModel,
  semantic,
  semanticModel,
  semicolonOf,
} from "ecotone/js";
import { isClassicReactImport } from "../shared/classic-jsx.js";
import { namesInDocComments } from "../shared/jsdoc-names.js";

/**
 * Disallow imports that are never used.
 *
 * They are usually left over from a refactoring, and suggest a dependency that is not there. A name counts as used when
 * it is the JSX factory, or when a doc comment links to it or uses it in a type.
 *
 * The fix is unsafe because importing a module also runs it. In TypeScript the last import gives way to `export {}`,
 * so that the file stays a module. It has no fix in a declaration file whose declarations that would hide.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * import { parse, stringify } from "./csv.js";
 *
 * export const rows = parse(text);
 * ```
 *
 * ### Valid
 *
 * ```js
 * import "./polyfills.js";
 * import { Row } from "./csv.js";
 *
 * /** @type {Row[]} *\/
 * export const rows = [];
 * ```
 */
export default declareLintRule({
  name: "noUnusedImports",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "unused-imports/no-unused-imports" }],
  query: semantic("ImportDeclaration"),

  run({ node, file, model }) {
    // Biome takes all that a page's script imports for used.
    if (file.dialect.embedding?.framework === "html") return;
    const unused = node.specifiers.filter((specifier) => isUnused(specifier, file, model));
    return (unused.length > 0 || hasEmptyBraces(node)) && { unused };
  },

  diagnostic: ({ node }, { unused }) => ({
    at: rangeOf(node, unused),
    message: describe(unused),
    why: "An unused import suggests a dependency that is not there, and may load a module for nothing.",
    help: "Remove it.",
    instance: unused.map(({ local }) => local.name),
  }),

  action({ node, file, model }, { unused }) {
    const edits = unused.length === node.specifiers.length ? removeWhole(node, file, model) : removeSome(node, unused);
    return { message: unused.length > 1 ? "Remove the unused imports." : "Remove the unused import.", edits };
  },
});

function isUnused({ local }: ImportDeclarationSpecifier, file: JsFile, model: SemanticModel): boolean {
  const binding = model.bindingOf(local);
  if (!binding || binding.references.length > 0 || binding.isUsedImplicitly) return false;
  return !isClassicReactImport(binding, file) && !file.get(namesInDocComments).has(local.name);
}

/** `import type {}` is how a module's type augmentations are loaded. */
function hasEmptyBraces(node: ImportDeclaration): boolean {
  const last = node.specifiers.at(-1);
  if (node.importKind === "type" || (last && last.type !== "ImportDefaultSpecifier")) return false;
  return bracesOf(node) !== undefined;
}

function rangeOf(node: ImportDeclaration, unused: readonly ImportDeclarationSpecifier[]): Range {
  const braces = bracesOf(node);
  const [first] = unused;
  if (!first) return braces ?? node;
  const last = unused.at(-1) ?? first;
  const named = node.specifiers.filter(({ type }) => type === "ImportSpecifier");
  if (!braces || !named.every((specifier) => unused.includes(specifier))) return span(first, last);
  return span(first.type === "ImportSpecifier" ? braces : first, braces);
}

function describe(unused: readonly ImportDeclarationSpecifier[]): string {
  if (unused.length === 0) return "These braces import nothing.";
  return `${unused.map(({ local }) => `\`${local.name}\``).join(", ")} ${unused.length > 1 ? "are" : "is"} imported but never used.`;
}

function removeSome(node: ImportDeclaration, unused: readonly ImportDeclarationSpecifier[]): Edits {
  const [kept] = node.specifiers;
  const braces = bracesOf(node);
  if (unused.length > 0) return removeImportSpecifiers(unused);
  return kept && braces && replace({ start: kept.end, end: braces.end }, "");
}

function removeWhole(node: ImportDeclaration, file: JsFile, model: SemanticModel): Edits {
  const comments = keptComments(file, node);
  if (needsModuleMarker(node, file, model)) {
    return !exportsImplicitly(file) && replace(node, `${comments}export {}${semicolonOf(file)}`);
  }
  return comments === "" ? removeStatement(node) : replace(node, comments.trimEnd());
}

/** TypeScript treats a file without imports or exports as a script, whose names are global. */
function needsModuleMarker(node: ImportDeclaration, file: JsFile, model: SemanticModel): boolean {
  const program = node.parent;
  if (!file.dialect.isTypeScript || file.dialect.embedding || program.type !== "Program") return false;
  if (file.nodes("ImportDeclaration").findLast(({ parent }) => parent === program) !== node) return false;
  return program.body.every((statement) => {
    if (statement.type !== "ImportDeclaration") return !statement.type.includes("Export");
    const { specifiers } = statement;
    const allUnused = specifiers.every((specifier) => isUnused(specifier, file, model));
    return specifiers.length > 0 ? allUnused : hasEmptyBraces(statement);
  });
}

/** A declaration file exports all that it declares, until it says `export {}`. */
function exportsImplicitly(file: JsFile): boolean {
  if (!file.dialect.isDeclaration) return false;
  return [...file.get(semanticModel).moduleScope.bindings.values()].some(({ kind }) => kind !== "import");
}
