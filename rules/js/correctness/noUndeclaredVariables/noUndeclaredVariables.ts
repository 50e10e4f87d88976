import { declareLintRule } from "ecotone";
import {
  isFunction,
  type JsFile,
  type Reference,
  type SemanticModel,
  selecting,
  semanticModel,
  thisOwner,
} from "ecotone/js";
import { noUndeclaredVariablesOptions } from "../../../../rule-options/generated.js";
import { isLibraryName } from "../../shared/library-names.js";
import { isRuntimeGlobal } from "./known-names.js";

/**
 * Disallow names that nothing declares.
 *
 * Reading one throws, and it is usually a typo or a missing import. The globals of the language, browsers, workers and
 * Node are known, and `javascript.globals` adds more.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```ts,expect_diagnostic
 * const total = subtotal + 5;
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const subtotal = Math.max(window.innerWidth, 0);
 * const total = subtotal + 5;
 * ```
 */
export default declareLintRule({
  name: "noUndeclaredVariables",
  version: "0.1.0",
  severity: "error",
  sources: [{ tool: "eslint", rule: "no-undef" }],
  options: noUndeclaredVariablesOptions,
  query: selecting((file) => [...file.get(semanticModel).globals]),

  run({ node: [name, references], file, model, options }) {
    if (file.dialect.globals.includes(name) || isStoreOf(file, model, name)) return;
    const checked = references.filter((each) => (options.checkTypes || !isType(each)) && !isOwnArguments(each));
    if (checked.length === 0 || isRuntimeGlobal(name) || isDeclaredGlobal(file, model, name)) return;
    return checked.filter((each) => !(file.dialect.isTypeScript && each.meaning !== "value" && isLibraryName(name)));
  },

  diagnostic: (_ctx, { identifier }) => ({
    at: identifier,
    message: `\`${identifier.name}\` is not declared.`,
    why: "It is neither in this file nor a known global.",
    help: "Correct the name, import it, or list it in `javascript.globals`.",
  }),
});

/** `typeof name` in a type counts, and a computed key there does not. */
function isType({ isTypeOnly, meaning, identifier: { parent } }: Reference): boolean {
  return isTypeOnly && (meaning !== "value" || parent.type === "TSTypeQuery" || parent.type === "TSQualifiedName");
}

function isOwnArguments({ identifier }: Reference): boolean {
  return identifier.name === "arguments" && isFunction(thisOwner(identifier));
}

function isDeclaredGlobal(file: JsFile, model: SemanticModel, name: string): boolean {
  return file
    .nodes("TSModuleDeclaration")
    .some(
      ({ kind, body }) => kind === "global" && body?.body[0] && model.lookup(name, body.body[0], "any") !== undefined,
    );
}

/** In Svelte, `$cart` is the value of the store `cart`. */
function isStoreOf(file: JsFile, model: SemanticModel, name: string): boolean {
  if (!/^\$[^$]/.test(name) || !/\.svelte(?:\.[jt]s)?$/.test(file.path)) return false;
  const store = name.slice(1);
  return file.dialect.globals.includes(store) || model.moduleScope.bindings.get(store)?.means("value") === true;
}
