import {
  declareLintRule,
  type Edit,
  indentationOf,
  keptComments,
  remove,
  removeWithSpace,
  replace,
  span,
} from "ecotone";
import {
  ast,
  findAttribute,
  isDomElement,
  isJsx,
  isReactFragment,
  type JSXChild,
  type JSXElement,
  type JSXFragment,
  type JsFile,
  type Node,
  reindented,
  replaceExpression,
} from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

type Fragment = JSXElement | JSXFragment;

/** Where a fragment is the whole of a variable, a property or an arrow's result, it fixes that value's type. */
const KEEPS_FRAGMENT = new Set([
  "VariableDeclarator",
  "AssignmentPattern",
  "PropertyDefinition",
  "Property",
  "ArrowFunctionExpression",
  "JSXAttribute",
]);

/**
 * Disallow fragments that group nothing.
 *
 * A fragment lets several children stand where one value is expected. Around a single element, or directly inside
 * another element, it only adds nesting. One that turns text or an arbitrary value into an element is allowed where an
 * element may be required.
 *
 * The fix is unsafe because a parent may count its children, and a value may need to be an element.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * const menu = <ul><><li>Open</li><li>Save</li></></ul>;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * const entries = <><li>Open</li><li>Save</li></>;
 * ```
 */
export default declareLintRule({
  name: "noUselessFragments",
  version: "0.1.0",
  recommended: true,
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "react/jsx-no-useless-fragment" }],
  query: ast("JSXFragment", "JSXElement"),

  run: ({ node }) => isFragment(node) && isUseless(node),

  diagnostic: ({ node }) => ({
    at: node,
    message: "This fragment is not needed.",
    why: "It adds a level of nesting, and changes nothing in what is rendered.",
    help: "Write its content in its place, or `null` if it has none.",
  }),

  action({ node, file }) {
    if (node.type === "JSXElement" && node.openingElement.attributes.length > 0) return;
    const edits = isJsx(node.parent) ? unwrapChild(node, file) : unwrapValue(node, file);
    return { message: "Remove the fragment.", edits };
  },
});

function isUseless(node: Fragment): boolean {
  if (KEEPS_FRAGMENT.has(node.parent.type)) return false;
  if (node.type === "JSXElement" && (!node.closingElement || findAttribute(node.openingElement, "key"))) return false;

  const [only, second] = contentOf(node);
  if (!only) return true;
  if (second) return isJsx(node.parent);
  if (only.type === "JSXText") return isFragment(node.parent);
  if (only.type !== "JSXExpressionContainer") return true;
  return (
    node.parent.type !== "ReturnStatement" && (node.parent.type !== "LogicalExpression" || isHiddenByParentheses(node))
  );
}

function isFragment(node: Node): boolean {
  if (node.type !== "JSXElement") return node.type === "JSXFragment";
  return !isDomElement(node.openingElement) && isReactFragment(node.openingElement);
}

/** The children, without the white space that only lays them out. */
function contentOf({ children }: Fragment): JSXChild[] {
  return children.filter((child) => child.type !== "JSXText" || !/^[ \t\r]*\n[ \t\r\n]*$/.test(child.value));
}

function unwrapChild(fragment: Fragment, file: JsFile): Edit {
  const content = contentOf(fragment);
  const [first] = content;
  const tags =
    fragment.type === "JSXFragment"
      ? [fragment.openingFragment, fragment.closingFragment]
      : [fragment.openingElement, fragment.closingElement];
  const comments = tags.map((tag) => (tag ? keptComments(file, tag) : "")).join("");
  const kept = comments && `{${comments.replace(/ $/, "")}}`;
  if (!first) return kept ? replace(fragment, kept) : removeWithSpaceAround(fragment, file);

  const range = span(first, content.at(-1) ?? first);
  const text = file.slice(range);
  const start = range.start + (/^[ \t\r]*\n[ \t\r\n]*/.exec(text)?.[0].length ?? 0);
  const end = range.end - (/\r?\n[ \t\r\n]*$/.exec(text)?.[0].length ?? 0);
  return replace(fragment, kept + reindented(file, { start, end }, indentationOf(fragment)));
}

/** Takes the fragment's line along when it has one to itself. Other spaces in JSX are content. */
function removeWithSpaceAround(fragment: Fragment, file: JsFile): Edit {
  const withLine = removeWithSpace(file, fragment);
  return file.slice(withLine).endsWith("\n") ? withLine : remove(fragment);
}

function unwrapValue(fragment: Fragment, file: JsFile): Edit | undefined {
  const [only] = contentOf(fragment);
  // Of two nested fragments, the inner one goes.
  if (isJsx(only) && isFragment(only) && isUseless(only)) return undefined;
  if (isJsx(only)) return replace(fragment, reindented(file, only, indentationOf(fragment)));
  if (only?.type !== "JSXExpressionContainer" || only.expression.type === "JSXEmptyExpression") return undefined;
  return replaceExpression(fragment, only.expression);
}
