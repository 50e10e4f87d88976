import { declareLintRule, replace } from "ecotone";
import { ast, type Node } from "ecotone/js";
import { useNumericSeparatorsOptions } from "../../../rule-options/generated.js";

/**
 * Group the digits of long numbers with `_`, in groups of one size.
 *
 * The size of a number can then be read without counting.
 *
 * A number that is a key or a type is left alone.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```js,expect_diagnostic
 * const day = 86400000;
 * ```
 *
 * ### Valid
 *
 * ```js
 * const day = 86_400_000;
 * ```
 */
export default declareLintRule({
  name: "useNumericSeparators",
  version: "0.1.0",
  severity: "info",
  fixKind: "safe",
  sources: [{ tool: "eslint", rule: "unicorn/numeric-separators-style" }],
  options: useNumericSeparatorsOptions,
  query: ast("Literal"),

  run({ node, file, options }) {
    // As in Biome, three characters are too few to group, whatever the options say.
    if (typeof node.value !== "number" || node.end - node.start <= 3 || isKeyOrType(node)) return;
    const text = file.slice(node);
    // A leading zero makes a legacy octal number, which takes no separators.
    if (/^0\d/.test(text)) return;
    const radix = RADIXES[text.slice(0, 2).toLowerCase()];
    const digits = text.replaceAll("_", "");
    const wanted = radix
      ? digits.slice(0, 2) + grouped(digits.slice(2), options[radix], false)
      : digits.replace(
          /(\.?)(\d+)/g,
          (_all, dot: string, run: string) => dot + grouped(run, options.decimal, dot !== ""),
        );
    return wanted !== text && wanted;
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: "The digits of this number are not grouped as configured.",
    why: "Groups of one size show how large a number is at a glance.",
    help: "Group the digits with `_`.",
  }),

  action: ({ node }, wanted) => ({ message: `Write \`${wanted}\`.`, edits: [replace(node, wanted)] }),
});

function isKeyOrType(number: Node): boolean {
  const { parent } = number.parent?.type === "UnaryExpression" ? number.parent : number;
  if (parent?.type === "TSLiteralType") return true;
  return parent !== null && "key" in parent && parent.key === number && "computed" in parent && !parent.computed;
}

const RADIXES: Readonly<Record<string, "binary" | "octal" | "hexadecimal">> = {
  "0b": "binary",
  "0o": "octal",
  "0x": "hexadecimal",
};

/** Groups are counted outwards from the decimal point. */
function grouped(
  digits: string,
  { minimumDigits, groupLength }: { minimumDigits: number; groupLength: number },
  isFraction: boolean,
): string {
  if (digits.length < minimumDigits) return digits;
  let end = (isFraction ? 0 : digits.length % groupLength) || groupLength;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += groupLength) text += `_${digits.slice(end, end + groupLength)}`;
  return text;
}
