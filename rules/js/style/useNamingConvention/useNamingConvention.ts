import { declareLintRule, type Edits, replace } from "ecotone";
import { ast, fileOf, isAmbient, isIdentifierName, rename, semanticModel } from "ecotone/js";
import { useNamingConventionOptions } from "../../../../rule-options/generated.js";
import { hasCase, type LetterCase, listOf, toCase } from "../../shared/letter-case.js";
import { mergingOfTypeParameter } from "../../shared/merging.js";
import { isUsed } from "../../shared/usage.js";
import { type Breach, breachOf, isPlainlyRight } from "./conventions.js";
import { type Name, namesOf } from "./names.js";
import { mayBeObserved } from "./observers.js";

/**
 * Require each kind of name to be written in its case.
 *
 * The case then tells a reader what a name stands for. These are the defaults, where "global" means outside every
 * function:
 *
 * | Name of | Case |
 * | --- | --- |
 * | A class, interface, type alias, type parameter, enum or enum member | PascalCase |
 * | A variable, parameter, function or namespace | camelCase or PascalCase |
 * | A global `const` or `var`, or the alias of an import or export | also CONSTANT_CASE |
 * | A global function | also one word in capitals, such as `POST` |
 * | A member, a `using` variable, a caught error, the parameter of an index signature | camelCase |
 * | A static property or getter; a getter or `readonly` property of a type | also CONSTANT_CASE |
 *
 * Any name may start and end with `_` and `$`. Names that were chosen elsewhere are not checked: named imports,
 * destructured properties, `override` members, and what is declared in `declare global` or `declare module "…"`. Nor is an
 * unused name that starts with `_`.
 *
 * The fix renames a declaration that is not exported, unless the new name is taken. It is unsafe where something else
 * may depend on the old name: at the top of a script, whose names are global; for a function or class that is
 * decorated, or whose `name` the file may read; for a type parameter that merged declarations must share; for a name in
 * the tags of a JavaScript doc comment; and in a file with `eval` or `with`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const unit_price = 4;
 * ```
 *
 * ```ts,expect_diagnostic
 * interface PDFInvoice {}
 * ```
 *
 * ### Valid
 *
 * ```ts
 * const TAX_RATE = 0.2;
 * interface PdfInvoice {
 *   unitPrice: number;
 * }
 * ```
 *
 * ## Options
 *
 * A name goes through the `conventions` that select it, in order:
 *
 * 1. It must fit `match`, if there is one. If that captures nothing, the name is accepted. Otherwise only the first
 *    capture is checked from here on.
 * 2. If there are `formats`, they decide.
 * 3. If not, the next convention takes over, and at last the defaults. End with `{ "match": ".*" }` to do without them.
 *
 * ```json,options
 * {
 *   "options": {
 *     "conventions": [
 *       { "selector": { "kind": "typeParameter" }, "match": "T(.*)" },
 *       { "selector": { "kind": "objectLiteralMember" }, "formats": ["camelCase", "snake_case"] }
 *     ]
 *   }
 * }
 * ```
 *
 * ```ts,expect_diagnostic,use_options
 * type Page<Row> = Row[];
 * ```
 *
 * ```ts,use_options
 * type Page<TRow> = TRow[];
 * send({ unit_price: 4 });
 * ```
 */
export default declareLintRule({
  name: "useNamingConvention",
  version: "0.1.0",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "@typescript-eslint/naming-convention" }],
  options: useNamingConventionOptions,
  query: ast("Program"),

  run: ({ file, options }) =>
    namesOf(file, (text, kind) => options.conventions.length > 0 || !isPlainlyRight(text, kind))
      .filter((name) => !isMarkedUnused(name))
      .flatMap((name) => breachOf(name, options) ?? []),

  diagnostic(_ctx, breach) {
    const { name, part, offset } = breach;
    const kind = name.kind.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const subject =
      part === name.text ? `The ${kind} name \`${part}\`` : `\`${part}\` in the ${kind} name \`${name.text}\``;
    return {
      at: { start: name.start + offset, end: name.start + offset + part.length },
      message: `${subject} ${problemOf(breach)}.`,
      why: "Names of one kind are easier to recognise and to guess when they have one form.",
      help: "Rename it.",
    };
  },

  action({ file, options }, { name, part, offset, cases }) {
    if (!cases) return;
    const target = closestCase(part, cases);
    const converted = toCase(part, target);
    const better = name.text.slice(0, offset) + converted + name.text.slice(offset + part.length);
    if (!hasCase(converted, [target], options.strictCase) || !isIdentifierName(better)) return;
    const edits = renaming(name, better);
    const { binding, declaration } = name;
    const unsafe = binding && declaration && mayBeObserved(binding, declaration, file);
    return { message: `Rename it to \`${better}\`.`, edits, unsafe };
  },
});

function renaming(name: Name, better: string): Edits | undefined {
  const { kind, binding, declaration } = name;
  if (kind === "indexParameter") return isMentioned(name, better) ? undefined : replace(name, better);
  if (!binding || !declaration || binding.isExported || kind === "classProperty") return undefined;
  // What `declare` names is defined somewhere else.
  if (kind !== "functionParameter" && kind !== "typeParameter" && isAmbient(declaration.node)) return undefined;
  if (mergingOfTypeParameter(declaration) === "certain") return undefined;
  return rename(binding, better, declaration.meanings.length === 1 ? declaration.meanings[0] : undefined);
}

/** Whether the index signature uses the old name or the new one, as in `typeof key`. */
function isMentioned({ owner, text }: Name, better: string): boolean {
  const uses = fileOf(owner).get(semanticModel).referencesIn(owner);
  return uses.some(({ identifier }) => identifier.name === text || identifier.name === better);
}

function isMarkedUnused({ text, binding, declaration }: Name): boolean {
  if (text[0] !== "_" || !binding || !declaration) return false;
  return !binding.isExported && !isUsed(binding, declaration);
}

function problemOf({ part, pattern, cases }: Breach): string {
  if (pattern !== undefined) return `does not match \`${pattern}\``;
  if (!cases) return "has characters outside ASCII";
  return hasCase(part, cases, false) ? "has two capitals in a row" : `is not in ${listOf(cases)}`;
}

/** The case that keeps the first letter as it is, if one is allowed. */
function closestCase(name: string, cases: readonly LetterCase[]): LetterCase {
  const liked: LetterCase[] = /^\p{Lu}/u.test(name) ? ["PascalCase", "CONSTANT_CASE"] : ["camelCase", "snake_case"];
  const isMixed = /\p{Ll}/u.test(name);
  return (
    liked.find((each) => cases.includes(each) && (each !== "CONSTANT_CASE" || !isMixed)) ?? (cases[0] as LetterCase)
  );
}
