import { contains, declareAssist, type Range, remove } from "ecotone";
import {
  ancestors,
  ast,
  attributeName,
  callOf,
  isDomElement,
  isOfType,
  type JsFile,
  keyName,
  type Node,
  type NodeOf,
} from "ecotone/js";
import { noDuplicateClassesOptions } from "../../../rule-options/generated.js";
import { isCall } from "../shared/pure-calls.js";
import { wordsOf } from "../shared/words.js";

/**
 * Remove class names that a string repeats.
 *
 * The assist reads `class` and `className`, and the attributes, functions and template tags that its options name.
 *
 * The fix is unsafe where the string may not be a plain list of classes: in a call or tagged template that the assist
 * does not know, in a comparison, or with groups in parentheses. It is also unsafe where the last of two rival classes
 * may win, as in `twMerge("p-2 p-4 p-2")`, and where a key would become the same as another.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diff
 * <li className="row selected row" />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <li className="row selected" />;
 * ```
 */
export default declareAssist({
  name: "noDuplicateClasses",
  version: "0.1.0",
  fixKind: "safe",
  options: noDuplicateClassesOptions,
  query: ast("JSXAttribute", "CallExpression", "TaggedTemplateExpression"),

  run({ node, file, options }) {
    if (!holdsClasses(node, options) || [...ancestors(node)].some((outer) => holdsClasses(outer, options))) return;
    return file.nodesIn(node, "Literal", "TemplateElement").flatMap((string) => {
      const repeats = isClassList(string) ? repeatsIn(file, string) : [];
      return repeats.length > 0 ? { string, repeats } : [];
    });
  },

  diagnostic: ({ file }, { string, repeats }) => ({
    at: string,
    message: `This string repeats \`${[...new Set(repeats.map((repeat) => file.slice(repeat).trim()))].join("`, `")}\`.`,
    why: "A class applies once however often it is listed, so a repeat is usually left over from a merge.",
  }),

  action({ node, options }, { string, repeats }) {
    const classes = classesOf(string);
    const path = pathUpTo(node, string);
    const mayBeMerged = path.some(
      (link) => isCall(link) || (link.type === "JSXAttribute" && !isDomElement(link.parent)),
    );
    return {
      message: "Remove the repeats.",
      edits: repeats.map(remove),
      unsafe:
        path.some((link) => mayBeOtherText(link, options.functions)) ||
        classes.some(opensGroup) ||
        (mayBeMerged && repeatsAfterRival(classes)) ||
        becomesOtherKey(string),
    };
  },
});

type ClassString = NodeOf<"Literal" | "TemplateElement">;

/** Calls that are known to treat their strings as lists of classes. */
const JOINERS = wordsOf("classNames classnames clsx cn cva cx tv tw twJoin twMerge");

function holdsClasses(
  node: Node,
  { attributes, functions }: Record<"attributes" | "functions", readonly string[]>,
): boolean {
  if (node.type === "JSXAttribute") {
    const name = attributeName(node);
    return name === "class" || name === "className" || attributes.includes(name);
  }
  return callsOneOf(node, functions);
}

/** Whether `node` is a call of, or a template tagged with, a function that has one of `names`. */
function callsOneOf(node: Node, names: readonly string[]): boolean {
  if (!isOfType(node, "CallExpression", "TaggedTemplateExpression")) return false;
  const callee = node.type === "CallExpression" ? node.callee : node.tag;
  return callee.type === "Identifier" && names.includes(callee.name);
}

/** A string that is compared, or that looks something up, is not a list of classes. */
function isClassList(string: ClassString): boolean {
  if (string.type === "TemplateElement") return true;
  const { parent } = string;
  if (typeof string.value !== "string" || parent.type === "SwitchCase") return false;
  if (parent.type === "MemberExpression") return parent.property !== string;
  return parent.type !== "BinaryExpression" || parent.operator === "+";
}

/** Each repeated class, with the whitespace before it. */
function repeatsIn(file: JsFile, string: ClassString): Range[] {
  const source = file.slice(string);
  const text = string.type === "Literal" ? source.slice(1, -1) : string.value.raw;
  const offset = string.start + (source.length > text.length ? 1 : 0);
  // A word that touches a substitution or another string is only part of a class.
  const isJoined = string.parent.type === "BinaryExpression";
  const opensMidWord = isJoined || file.text[offset - 1] === "}";
  const closesMidWord = isJoined || (string.type === "TemplateElement" && !string.tail);

  const seen = new Set<string>();
  const repeats: Range[] = [];
  let previousEnd = 0;
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const end = index + word.length;
    if (!(index === 0 && opensMidWord) && !(end === text.length && closesMidWord)) {
      if (seen.has(word) && !word.includes("\\")) repeats.push({ start: offset + previousEnd, end: offset + end });
      seen.add(word);
    }
    previousEnd = end;
  }
  return repeats;
}

function classesOf(string: ClassString): string[] {
  return wordsOf(string.type === "Literal" ? String(string.value) : string.value.raw);
}

/** `string`, and the nodes around it up to `holder`. */
function pathUpTo(holder: Node, string: Node): Node[] {
  return [string, ...[...ancestors(string)].filter((outer) => contains(holder, outer))];
}

/** Whether `node` is used in a way that may depend on its exact text, as CSS or a message would. */
function mayBeOtherText(node: Node, functions: readonly string[]): boolean {
  const { parent } = node;
  if (!parent || isJoiner(node, functions)) return false;
  if (parent.type === "BinaryExpression") return parent.operator !== "+";
  if (parent.type === "MemberExpression") return parent.property === node;
  if (isCall(parent)) return !isJoiner(parent, functions) && !(node.type === "MemberExpression" && callOf(node));
  return parent.type === "TSLiteralType";
}

function isJoiner(node: Node, functions: readonly string[]): boolean {
  return callsOneOf(node, JOINERS) || callsOneOf(node, functions);
}

/** In `hover:(a b) focus:(a b)`, a word means something else in each group. */
function opensGroup(word: string): boolean {
  return word.includes("(") && !word.includes(")");
}

/** Whether a class comes again after another that may set the same thing. */
function repeatsAfterRival(classes: readonly string[]): boolean {
  const seen = new Set<string>();
  const latest = new Map<string, string>();
  return classes.some((name) => {
    const isRestated = seen.has(name) && latest.get(utilityOf(name)) !== name;
    seen.add(name);
    latest.set(utilityOf(name), name);
    return isRestated;
  });
}

/** What Tailwind's rival classes have in common: `p` for `p-2` and `px-4`. */
function utilityOf(name: string): string {
  return name
    .replace(/(?<=^|:)(?:hidden|contents|inline|(?:inline-)?(?:block|flex|grid|table))$/, "display")
    .replace(/(?<=^|:)(?:static|fixed|absolute|relative|sticky)$/, "position")
    .replace(/(?<=^|:)-?([mp])[a-z]?-.*/, "$1")
    .replace(/-[^:]*$/, "");
}

function becomesOtherKey(string: ClassString): boolean {
  const { parent } = string;
  if (parent.type !== "Property" || parent.key !== string || parent.parent.type !== "ObjectExpression") return false;
  const key = [...new Set(classesOf(string))].join(" ");
  return parent.parent.properties.some(
    (other) => other !== parent && [...new Set(wordsOf(keyName(other) ?? ""))].join(" ") === key,
  );
}
