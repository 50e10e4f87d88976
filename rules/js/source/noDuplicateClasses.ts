import { declareAssist, type Range, remove } from "ecotone";
import { ancestors, ast, attributeName, type JsFile, type Node, type NodeOf } from "ecotone/js";
import { noDuplicateClassesOptions } from "../../../rule-options/generated.js";

/**
 * Remove class names that a string repeats.
 *
 * The assist reads `class` and `className`, and the attributes, functions and template tags that its options name.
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

  action: (_ctx, { repeats }) => ({ message: "Remove the repeats.", edits: repeats.map(remove) }),
});

function holdsClasses(
  node: Node,
  { attributes, functions }: Record<"attributes" | "functions", readonly string[]>,
): boolean {
  if (node.type === "JSXAttribute") {
    const name = attributeName(node);
    return name === "class" || name === "className" || attributes.includes(name);
  }
  const callee = node.type === "CallExpression" ? node.callee : node.type === "TaggedTemplateExpression" && node.tag;
  return callee !== false && callee.type === "Identifier" && functions.includes(callee.name);
}

/** A string that is compared, or that looks something up, is not a list of classes. */
function isClassList(string: NodeOf<"Literal" | "TemplateElement">): boolean {
  if (string.type === "TemplateElement") return true;
  const { parent } = string;
  if (typeof string.value !== "string" || parent.type === "SwitchCase") return false;
  if (parent.type === "MemberExpression") return parent.property !== string;
  return parent.type !== "BinaryExpression" || parent.operator === "+";
}

/** Each repeated class, with the whitespace before it. */
function repeatsIn(file: JsFile, string: NodeOf<"Literal" | "TemplateElement">): Range[] {
  const source = file.slice(string);
  const text = string.type === "Literal" ? source.slice(1, -1) : string.value.raw;
  const offset = string.start + (source.length > text.length ? 1 : 0);
  // A word that touches a substitution or another string is only part of a class.
  const isJoined = string.parent.type === "BinaryExpression";
  const opensMidWord = isJoined || (string.type === "TemplateElement" && file.text[offset - 1] === "}");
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
