import { defineService } from "ecotone";
import { type Binding, isParenthesized, type JsFile, methodOf, type Node, semanticModel } from "ecotone/js";

/**
 * Whether a rule overlooks `node` on purpose. Biome's tree has a node for each pair of parentheses, and many of its
 * rules do not look inside one. To report there would give a team findings that Biome never asked it to mend.
 */
export function isHiddenByParentheses(node: Node): boolean {
  return isParenthesized(node);
}

/** Whether there is a function in it that is no generator and no accessor. Biome then loses track of a generator. */
export function holdsPlainFunction(generator: Node, file: JsFile): boolean {
  return file
    .nodesIn(generator, "FunctionDeclaration", "FunctionExpression", "ArrowFunctionExpression")
    .some((inner) => !inner.generator && !/^[gs]et$/.test(methodOf(inner)?.kind ?? ""));
}

/** Whether Biome's rules for TypeScript run. They pass over a Svelte component, unless it has full support. */
export function countsAsTypeScript({ dialect: { isTypeScript, embedding } }: JsFile): boolean {
  return isTypeScript && (embedding?.framework !== "svelte" || embedding.hasFullSupport === true);
}

/** Whether Biome assumes that a framework may assign any variable. In Astro it looks, once it has full support. */
export function isInReactiveCode({ path, dialect: { embedding } }: JsFile): boolean {
  if (!embedding) return /\.svelte\.(?:\w+\.)?[jt]s$/.test(path);
  return embedding.framework === "vue" || embedding.framework === "svelte" || !embedding.hasFullSupport;
}

/** Where Biome parses the markup, it goes by the name alone, whatever the scope. */
export function passesForUsed({ name, kind }: Binding, file: JsFile): boolean {
  const { embedding } = file.dialect;
  if (!embedding?.hasFullSupport) return false;
  const { framework, readNames } = embedding;
  if (framework !== "html") return readNames.has(name) || (framework === "svelte" && file.get(usedNames).has(name));
  const isShared = file.get(semanticModel).moduleScope.bindings.has(name);
  return file.get(usedNames).has(name) || (isShared && kind !== "function" && kind !== "class" && kind !== "parameter");
}

const usedNames = defineService(function usedNames(file: JsFile): ReadonlySet<string> {
  return new Set(file.get(semanticModel).references.map(({ identifier }) => identifier.name));
});

/** Whether a rule overlooks the file on purpose. Biome runs some rules on modules only, and not on CommonJS. */
export function isHiddenAsScript({ dialect }: JsFile): boolean {
  return dialect.sourceType === "script";
}
