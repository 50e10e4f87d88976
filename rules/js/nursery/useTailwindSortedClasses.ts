import { declareLintRule, replace } from "ecotone";
import { ast } from "ecotone/js";
import { type ClassList, classesIn, classListIn, tidied, WHITESPACE } from "../shared/tailwind/class-list.js";
import { type ClassOrder, classOrder } from "../shared/tailwind/class-order.js";
import { classStringsIn } from "../shared/tailwind/class-strings.js";
import { isJoinedAt } from "../shared/tailwind/joined-edges.js";

/**
 * Keep Tailwind classes in the order in which Tailwind 4 writes their CSS.
 *
 * Classes that Tailwind does not know come first, in the order that they had. One space separates each class from the
 * next, and none stands at either end. A string with a word that cannot be a class, such as `hover:`, is left alone.
 *
 * The rule has no options. The `tailwind` section of the configuration says which attributes and functions hold
 * classes, and which style sheet declares the project's own theme, utilities and variants.
 *
 * The fix is unsafe because order can matter before the browser sees it: `twMerge` keeps the last of two rival classes.
 * There is no fix where it would change how a string joins the text beside it, as in `"flex " + more`.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <nav className="md:gap-6 gap-2 flex toolbar" />;
 * ```
 *
 * ```js,expect_diagnostic
 * const tone = clsx({ "text-red-700 border": hasFailed });
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <nav className="toolbar flex gap-2 md:gap-6" />;
 * ```
 */
export default declareLintRule({
  name: "useTailwindSortedClasses",
  version: "0.1.0",
  fixKind: "unsafe",
  domains: ["tailwind"],
  query: ast("Program"),

  run: ({ file, get }) =>
    classStringsIn(file).flatMap((string) => {
      const list = classListIn(file, string);
      // Biome looks only for a space beside a substitution, so to it a word after a line break is a piece of a class.
      const tidy = tidied(list, get(classOrder), / /);
      return tidy && tidy.text !== list.text ? { list, tidy } : [];
    }),

  diagnostic: ({ get }, { list, tidy }) => ({
    at: list.string.type === "Literal" ? list.string : tidy.movable,
    message:
      classesIn(list.text).join(" ") === tidy.text.trim()
        ? "This list of classes has more whitespace than single spaces between them."
        : "These classes are not in Tailwind's order.",
    why: "When every list is written the same way, a class is easy to find and a diff shows only what changed.",
    ...(replacementFor(list, get(classOrder)) === undefined && {
      help: "Give each part to a function such as `clsx`, so that none depends on the text beside it.",
    }),
  }),

  action({ get }, { list }) {
    const text = replacementFor(list, get(classOrder));
    if (text === undefined) return;
    return { message: "Sort the classes, with one space between them.", edits: replace(list.range, text) };
  },
});

/** None where it would lose the space beside joined text, or move a piece of a class or of an escape. */
function replacementFor(list: ClassList, order: ClassOrder): string | undefined {
  const { string, text } = list;
  const tidy = tidied(list, order, WHITESPACE)?.text;
  if (tidy === undefined || /\\\s/.test(text)) return undefined;
  const changes = (word: RegExp): boolean => word.exec(text)?.[0] !== word.exec(tidy)?.[0];
  const breaksStart = isJoinedAt("start", string) && changes(/^\S*/);
  const breaksEnd = isJoinedAt("end", string) && changes(/(?<!\S)\S*$/);
  return breaksStart || breaksEnd ? undefined : tidy;
}
