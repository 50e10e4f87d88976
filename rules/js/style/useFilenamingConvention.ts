import { basename } from "node:path";
import { anchoredPattern, declareLintRule, perOptions } from "ecotone";
import { type SemanticModel, semantic } from "ecotone/js";
import {
  type UseFilenamingConventionOptions as Options,
  useFilenamingConventionOptions,
} from "../../../rule-options/generated.js";
import { hasCase, isAscii, type LetterCase, listOf, toCase } from "../shared/letter-case.js";

/**
 * Require one way of naming files.
 *
 * The name is what stands before the first dot, and the rest are extensions. By default the name is in camelCase,
 * kebab-case or snake_case, or is that of one of the file's exports. An extension is in lower case, or in one of those
 * cases.
 *
 * Unless `match` is set, the marks that frameworks give a meaning are left aside: one leading `.`, `+` or `$`,
 * underscores around the name, and the brackets of a route such as `[id]` or `[[...path]]`.
 *
 * A finding has no line. To exempt files, turn the rule off for them in `overrides`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic,file=ShoppingCart.js
 * export const total = 0;
 * ```
 *
 * ### Valid
 *
 * ```js,file=shopping-cart.test.js
 * export const total = 0;
 * ```
 *
 * ```js,file=ShoppingCart.js
 * export class ShoppingCart {}
 * ```
 */
export default declareLintRule({
  name: "useFilenamingConvention",
  version: "0.1.0",
  sources: [{ tool: "eslint", rule: "unicorn/filename-case" }],
  options: useFilenamingConventionOptions,
  query: semantic("Program"),

  run({ file, model, options }) {
    const fileName = basename(file.path);
    if (options.requireAscii && !isAscii(fileName)) return { problem: "has characters outside ASCII" };
    const pattern = patternOf(options);
    const parts = (pattern ?? PARTS).exec(fileName);
    if (!parts) return { problem: `does not match \`${options.match}\`` };
    const [name, extensions] = parts.slice(1).filter((part) => part !== undefined);
    if (name === undefined) return;
    const isRoute = !pattern && /^[[(]/.test(fileName) && ROUTE.test(name);
    return extensionProblem(extensions, options) ?? (!isRoute && nameProblem(name, model, options));
  },

  diagnostic: (_ctx, { problem, better }: Misnaming) => ({
    at: "file",
    message: `The name of this file ${problem}.`,
    why: "Names of one form are easier to guess, and survive a file system that ignores case.",
    help: better ? `Rename the file, for instance with \`${better}\`.` : "Rename the file.",
  }),
});

interface Misnaming {
  readonly problem: string;
  readonly better?: string;
}

const PARTS = /^(?:(\[\[?\.\.\.[^.]*)|[.+$]?_*([^.]*?)_*)(?:\.(.*))?$/s;
const ROUTE = /^(?:\[(?:\.{3})?[\w-]*\]|\[\[(?:\.{3})?[\w-]*\]\]|\([\w-]*\))$/;

const patternOf = perOptions(({ match }: Options) => (match === undefined ? undefined : anchoredPattern(match)));
const casesOf = perOptions(({ filenameCases }: Options) =>
  filenameCases.filter((each): each is LetterCase & typeof each => each !== "export"),
);

function extensionProblem(extensions: string | undefined, options: Options): Misnaming | undefined {
  const isAllowed = (each: string): boolean =>
    /^[\p{Ll}\p{N}]+$/u.test(each) || hasCase(each, casesOf(options), options.strictCase);
  const wrong = extensions?.split(".").find((each) => !isAllowed(each));
  if (wrong === undefined) return undefined;
  return { problem: `has the extension \`.${wrong}\`, which is not in ${listOf(["lower case", ...casesOf(options)])}` };
}

function nameProblem(name: string, model: SemanticModel, options: Options): Misnaming | undefined {
  const cases = casesOf(options);
  const allowsExport = options.filenameCases.includes("export");
  if (options.filenameCases.length === 0 || (cases.length > 0 && hasCase(name, cases, options.strictCase))) return;
  const isExported = (): boolean =>
    model.exports.some((each) => {
      // In `export { Card as default }`, the name that is exported is `default`.
      const isDeclaredName = each.name === "default" && each.node.type !== "ExportSpecifier";
      return !each.from && (isDeclaredName ? each.binding?.name : each.name) === name;
    });
  if (allowsExport && isExported()) return undefined;
  const forms = [...cases.map((each) => `in ${each}`), ...(allowsExport ? ["that of an export"] : [])];
  return { problem: `is not ${listOf(forms)}`, better: cases[0] && toCase(name, cases[0]) };
}
