import { contains, declareLintRule } from "ecotone";
import {
  type Binding,
  binding,
  closest,
  type Declaration,
  type DeclarationKind,
  enclosingFunction,
  isFunction,
  type Node,
  type Scope,
} from "ecotone/js";
import { noShadowOptions } from "../../../rule-options/generated.js";

interface Shadowing {
  readonly inner: Node;
  readonly outer: Declaration;
}

const TYPE_KINDS: ReadonlySet<DeclarationKind> = new Set(["typeAlias", "interface", "typeParameter"]);
const SIGNATURE_TYPES: ReadonlySet<Node["type"]> = new Set([
  "TSFunctionType",
  "TSConstructorType",
  "TSMethodSignature",
  "TSCallSignatureDeclaration",
  "TSConstructSignatureDeclaration",
]);

/**
 * Disallow declaring a name that an outer scope has already.
 *
 * The inner name hides the outer one, and a reader may take one for the other. A variable that is declared only after
 * the inner scope has ended is not counted as hidden by another variable.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const order = load();
 * const ids = orders.map((order) => order.id);
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const order = load();
 * const ids = orders.map((each) => each.id);
 * ```
 */
export default declareLintRule({
  name: "noShadow",
  version: "0.1.0",
  severity: "warn",
  sources: [{ tool: "eslint", rule: "no-shadow" }],
  options: noShadowOptions,
  query: binding(),

  run({ node, options }) {
    if (!node.scope.parent) return;
    let found: Shadowing[] | undefined;
    for (const inner of node.declarations) {
      const outer = shadowedBy(inner, node, options.ignoreTypeValueShadow);
      if (!outer || isExempt(inner, options.ignoreFunctionTypeParameterNameValueShadow)) continue;
      found ??= [];
      found.push({ inner: inner.identifier, outer });
    }
    return found;
  },

  diagnostic: ({ node }, { inner, outer }) => ({
    at: { start: inner.start, end: inner.start + node.name.length },
    message: `This \`${node.name}\` hides another.`,
    why: "The outer one cannot be reached from here, and the two are easily confused.",
    details: [{ at: outer.identifier, message: "The other is declared here." }],
    help: "Rename one of them.",
  }),
});

function shadowedBy(inner: Declaration, own: Binding, ignoresTypes: boolean): Declaration | undefined {
  // A function's body shares a scope with its parameters.
  if (own.kind === "parameter" && inner.kind !== "parameter") return own.declarations[0];
  for (let scope = own.scope.parent; scope; scope = scope.parent) {
    const declarations = scope.bindings.get(own.name)?.declarations;
    if (!declarations) continue;
    // To Biome, a name that is both a type and a value is the value.
    const isValue = ignoresTypes && declarations.some(({ kind }) => !TYPE_KINDS.has(kind));
    const outer = declarations.find(
      (each) => !(isValue && TYPE_KINDS.has(each.kind)) && hides(inner, each, own.scope, ignoresTypes),
    );
    if (outer) return outer;
  }
  return undefined;
}

function hides(inner: Declaration, outer: Declaration, scope: Scope, ignoresTypes: boolean): boolean {
  if (outer.kind === "enumMember" || (ignoresTypes && TYPE_KINDS.has(inner.kind) !== TYPE_KINDS.has(outer.kind)))
    return false;
  if (outer.node.type === "VariableDeclarator" && outer.node.init === inner.node && inner.kind !== "parameter")
    return false;
  if (isInParametersAbove(inner, outer)) return false;
  if (outer.node === inner.node && outer.node.type === "FunctionExpression") return false;
  return !(isPlainDeclaration(inner) && isPlainDeclaration(outer) && outer.identifier.start >= scope.end);
}

/** A function's defaults cannot see what its body declares. */
function isInParametersAbove(inner: Declaration, outer: Declaration): boolean {
  const fn = enclosingFunction(outer.identifier);
  if (!fn?.body || !contains(fn.body, outer.identifier)) return false;
  return fn.params.some((parameter) => contains(parameter, inner.identifier));
}

function isPlainDeclaration({ node }: Declaration): boolean {
  return node.type === "VariableDeclarator" || node.type === "TSTypeAliasDeclaration";
}

/** Names that no code can refer to, and those that extend the global scope. */
function isExempt({ kind, node }: Declaration, ignoresFunctionTypes: boolean): boolean {
  if (kind === "enumMember" || closest(node, "TSModuleDeclaration")?.kind === "global") return true;
  if (kind !== "parameter" || isFunction(node)) return false;
  if (!SIGNATURE_TYPES.has(node.type)) return true;
  return ignoresFunctionTypes || closest(node, "TSTypeParameter", "TSPropertySignature") !== undefined;
}
