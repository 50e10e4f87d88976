import { declareLintRule } from "ecotone";
import {
  ancestors,
  type Binding,
  binding,
  type Declaration,
  type DeclarationKind,
  isAmbient,
  isExportedInPlace,
  isOfType,
  type JsFile,
  type Meaning,
  type Node,
  rename,
  semanticModel,
} from "ecotone/js";
import { noUnusedVariablesOptions } from "../../../rule-options/generated.js";
import { passesForUsed } from "../shared/blind-spots.js";
import { isRestSibling, objectPatternOf } from "../shared/destructuring.js";
import { mergingOfTypeParameter } from "../shared/merging.js";
import { hasModuleSyntax } from "../shared/module-kind.js";
import { isBareParameter } from "../shared/parameters.js";
import { isUsed } from "../shared/usage.js";

/**
 * Disallow variables, functions, classes and types that are never used.
 *
 * They are dead code, or a sign that something else was used by mistake. A name that starts with `_` is exempt, and a
 * declaration that only uses itself is not. Imports and parameters have rules of their own.
 *
 * The fix is unsafe because it hides the finding where deleting the declaration may be right. There is none for a
 * type parameter that merged declarations must share.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const discount = 0.1;
 * export const total = (price) => price;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const { password, ...profile } = user;
 * export default profile;
 * ```
 */
export default declareLintRule({
  name: "noUnusedVariables",
  version: "0.1.0",
  recommended: true,
  severity: "warn",
  fixKind: "unsafe",
  sources: [
    { tool: "eslint", rule: "no-unused-vars" },
    { tool: "eslint", rule: "@typescript-eslint/no-unused-vars" },
  ],
  options: noUnusedVariablesOptions,
  query: binding(),

  run({ node: binding, file, options }) {
    const { name, kind, declarations } = binding;
    if (kind === "import" || kind === "enumMember" || name[0] === "_") return;
    if (kind === "parameter" && !isBareParameter(binding.identifier)) return;
    if (declarations.length === 1 && isUsed(binding, declarations[0] as Declaration)) return;
    if (passesForUsed(binding, file)) return;
    const unused = declarations.filter((declaration) => !isUsed(binding, declaration));
    const exported = new Set(declarations.filter(isExportedInPlace).flatMap(({ meanings }) => meanings));
    return unused.filter((declaration) => {
      if (isExempt(declaration, binding, exported, file)) return false;
      // A namespace is used along with what it merges into.
      if (declaration.kind === "namespace" && unused.length < declarations.length) return false;
      if (options.ignoreRestSiblings && isRestSibling(declaration.identifier)) return false;
      if (options.ignoreUsingDeclarations && declaration.kind === "using") return false;
      const group = KINDS[declaration.kind]?.group;
      return !options.ignore["*"]?.includes(name) && !(group && options.ignore[group]?.includes(name));
    });
  },

  diagnostic: ({ node: { name } }, { kind, identifier: { start } }) => ({
    at: { start, end: start + name.length },
    message: `The ${KINDS[kind]?.noun ?? "variable"} \`${name}\` is never used.`,
    why: "It is either dead code, or something else was used in its place.",
    help: "Remove it, or use it.",
    instance: name,
  }),

  action({ node: binding }, declaration) {
    if (mergingOfTypeParameter(declaration) === "certain") return;
    const { kind, identifier, node, meanings } = declaration;
    const isRenamable = KINDS[kind]?.isRenamed && !objectPatternOf(identifier) && node.parent?.type !== "TSInferType";
    if (!isRenamable) return;
    const marked = `_${binding.name}`;
    return {
      message: `If it is meant to be unused, name it \`${marked}\`.`,
      edits: rename(binding, marked, meanings[0]),
    };
  },
});

interface Kind {
  readonly noun: string;
  readonly group?: "class" | "function" | "interface" | "typeAlias" | "typeParameter" | "variable";
  readonly isRenamed?: boolean;
}

const VARIABLE: Kind = { noun: "variable", group: "variable", isRenamed: true };

const KINDS: Partial<Record<DeclarationKind, Kind>> = {
  var: VARIABLE,
  let: VARIABLE,
  const: VARIABLE,
  using: VARIABLE,
  catchParameter: VARIABLE,
  parameter: { ...VARIABLE, noun: "parameter" },
  function: { noun: "function", group: "function", isRenamed: true },
  class: { noun: "class", group: "class" },
  interface: { noun: "interface", group: "interface" },
  typeAlias: { noun: "type", group: "typeAlias" },
  typeParameter: { noun: "type parameter", group: "typeParameter", isRenamed: true },
  enum: { noun: "enum" },
  namespace: { noun: "namespace" },
};

function isExempt(declaration: Declaration, binding: Binding, exported: ReadonlySet<Meaning>, file: JsFile): boolean {
  const { kind, node, identifier } = declaration;
  // As in Biome, `noUnusedFunctionParameters` has all parameters but that of `name => …`.
  if (kind === "parameter" && !isBareParameter(identifier)) return true;
  if (isOfType(node, "FunctionExpression", "ClassExpression", "TSDeclareFunction", "TSMappedType")) return true;
  if (identifier.parent.type === "TSQualifiedName" || isDeclaredElsewhere(node, file)) return true;
  if (kind === "typeParameter") {
    const isOverload = node.parent?.parent?.type === "TSDeclareFunction" && !file.dialect.isDeclaration;
    return isOverload || declaration !== binding.declarations.findLast((each) => each.kind === kind);
  }
  if (kind === "let" || kind === "const") return isExportedInPlace(declaration);
  if (kind === "namespace" && file.get(semanticModel).globals.has(binding.name)) return true;
  // Declarations that merge are exported together.
  return kind === "namespace" ? exported.size > 0 : declaration.meanings.some((meaning) => exported.has(meaning));
}

/** What stands under `declare`, or in a declaration file that is no module, is there for other files. */
function isDeclaredElsewhere(node: Node, file: JsFile): boolean {
  if (!file.dialect.isDeclaration) return isAmbient(node);
  return !file.get(hasModuleSyntax) || [node, ...ancestors(node)].some((each) => "declare" in each && each.declare);
}
