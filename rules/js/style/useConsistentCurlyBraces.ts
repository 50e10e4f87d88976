import { declareLintRule, insertAfter, insertBefore, keptComments, replace, textOf } from "ecotone";
import { ast, isJsx, isStringLiteral, type Node, type NodeOf, nextSibling, previousSibling } from "ecotone/js";
import { isHiddenByParentheses } from "../shared/blind-spots.js";

/** Escapes mean nothing in JSX, and entities mean nothing in a string. */
const NEEDS_BRACES_AS_VALUE = /\\|&#?\w+;/;
/** As text, these would be dropped, be syntax, or look like a stray comment. */
const NEEDS_BRACES_AS_CHILD = /^\s*$|[\\{}<>&"']|(?:^|\s)\/\/|\/\*/;

/**
 * Disallow braces around a plain string in JSX, and require them around an element that is a prop's value.
 *
 * One way of writing each is easier to read and to search. A string keeps its braces when it would mean something else
 * without them.
 *
 * The fix is unsafe because tools that extract or check text may tell a string from JSX text. It is left out where the
 * line breaks around the string would change the spaces that are rendered.
 *
 * ## Examples
 *
 * ### Invalid
 *
 * ```jsx,expect_diagnostic
 * <abbr title={"kilometres"}>km</abbr>;
 * ```
 *
 * ```jsx,expect_diagnostic
 * <Tab icon=<Star /> />;
 * ```
 *
 * ### Valid
 *
 * ```jsx
 * <Tab title="Saved" icon={<Star />}>{"<none>"}</Tab>;
 * ```
 */
export default declareLintRule({
  name: "useConsistentCurlyBraces",
  version: "0.1.0",
  severity: "info",
  fixKind: "unsafe",
  sources: [{ tool: "eslint", rule: "react/jsx-curly-brace-presence", inspired: true }],
  query: ast("JSXExpressionContainer", "JSXElement", "JSXFragment"),

  run({ node }) {
    const isValue = node.parent.type === "JSXAttribute";
    if (isJsx(node)) return isValue;
    if (!isStringLiteral(node.expression) || isHiddenByParentheses(node.expression)) return;
    return !(isValue ? NEEDS_BRACES_AS_VALUE : NEEDS_BRACES_AS_CHILD).test(contentOf(node));
  },

  diagnostic: ({ node }) => ({
    at: node,
    message: isJsx(node) ? "This element is a prop's value, but has no braces." : "This string needs no braces.",
    why: isJsx(node)
      ? "It is hard to see where one tag ends and the other goes on."
      : "They suggest that something is computed.",
    help: "Write the text without braces and quotes.",
  }),

  action({ node, file }) {
    if (isJsx(node)) return { message: "Add braces.", edits: [insertBefore(node, "{"), insertAfter(node, "}")] };
    const message = "Remove the braces.";
    const { expression } = node;
    if (node.parent.type === "JSXAttribute") {
      return { message, edits: replace(node, keptComments(file, node) + textOf(expression)) };
    }
    const text = contentOf(node);
    // Before braces, a bare `$` would pass for a leftover of a template literal, and be removed as one.
    if (text.endsWith("$")) return;
    if (
      changesSpacing(node, previousSibling, text.startsWith(" ")) ||
      changesSpacing(node, nextSibling, text.endsWith(" "))
    )
      return;
    const before = { start: node.start, end: expression.start };
    const after = { start: expression.end, end: node.end };
    const opening = file.commentsIn(before).length > 0 ? `${file.slice(before)}}` : "";
    const closing = file.commentsIn(after).length > 0 ? `{${file.slice(after)}` : "";
    return { message, edits: replace(node, opening + text + closing) };
  },
});

function contentOf({ expression }: NodeOf<"JSXExpressionContainer">): string {
  return textOf(expression).slice(1, -1);
}

/** JSX drops a line break beside braces, with any spaces around it, but renders one between two texts as a space. */
function changesSpacing(node: Node, step: typeof nextSibling, hasSpaceAtEdge: boolean): boolean {
  const neighbour = step(node);
  if (neighbour?.type !== "JSXText") return false;
  const text = textOf(neighbour);
  const gap =
    step === nextSibling ? text.slice(0, text.length - text.trimStart().length) : text.slice(text.trimEnd().length);
  if (!gap.includes("\n")) return false;
  // A string beyond the gap may lose its braces in the same pass.
  const beyond = step(neighbour);
  return (
    hasSpaceAtEdge || gap !== text || (beyond?.type === "JSXExpressionContainer" && isStringLiteral(beyond.expression))
  );
}
