import { type Edit, replace } from "../../../analyzer/edits/edit.js";
import { textOf } from "../../../analyzer/source-file.js";
import { fileOf, type JsFile } from "../file.js";
import type { Node } from "../nodes.generated.js";
import { isParenthesized } from "../parentheses.js";
import { parseWithOxc } from "../parser/oxc.js";
import { needsParentheses } from "../precedence.js";

/** Puts another node's text, or new code, in place of an expression, in parentheses if it needs them there. */
export function replaceExpression(node: Node, replacement: Node | string): Edit {
  const text = typeof replacement === "string" ? replacement : textOf(replacement);
  const parsed = typeof replacement === "string" ? parseExpression(text, fileOf(node))?.expression : replacement;
  if (parsed && needsParentheses(parsed, text, node) && !isParenthesized(node)) return replace(node, `(${text})`);
  return replace(node, isShorthandValue(node) ? `${textOf(node)}: ${text}` : text);
}

function isShorthandValue({ parent }: Node): boolean {
  return parent?.type === "Property" && parent.shorthand;
}

const HOLE = "$ecotone$";

/**
 * Writes an expression around existing nodes, each in parentheses if it needs them in its new place:
 * ``expression`${base} ** ${exponent}` ``. A string is put in as it is.
 */
export function expression(parts: TemplateStringsArray, ...values: readonly (Node | string)[]): string {
  const fill = (textFor: (node: Node, index: number) => string): string =>
    String.raw(
      { raw: parts },
      ...values.map((value, index) => (typeof value === "string" ? value : textFor(value, index))),
    );
  const anyNode = values.find((value) => typeof value !== "string");
  const skeleton =
    anyNode &&
    parseExpression(
      fill((_node, index) => HOLE + index),
      fileOf(anyNode),
    );

  return fill((node, index) => {
    const text = textOf(node);
    const hole = skeleton?.identifiers.find((each) => each.type === "Identifier" && each.name === HOLE + index);
    if (!hole || node.type === "SpreadElement" || hole === skeleton?.expression) return text;
    return needsParentheses(node, text, hole) ? `(${text})` : text;
  });
}

function parseExpression(code: string, file: JsFile): { expression: Node; identifiers: readonly Node[] } | undefined {
  const { isTypeScript, isJsx } = file.dialect;
  const lang = isTypeScript ? (isJsx ? "tsx" : "ts") : "jsx";
  // Inside this wrapper `await` and `yield` parse, and the code starts no statement.
  const { nodesByType } = parseWithOxc(`async function* f() { return (${code}\n); }`, { lang, sourceType: "module" });
  const [wrapper] = nodesByType.get("ReturnStatement") ?? [];
  if (wrapper?.type !== "ReturnStatement" || !wrapper.argument) return undefined;
  const { argument } = wrapper;
  const isWrapped = /^\s*\(/.test(code) && argument.start > wrapper.start + "return (".length + code.indexOf("(");
  // Code in parentheses of its own binds as tightly as a name does.
  const expression = isWrapped ? ({ type: "ThisExpression" } as Node) : argument;
  return { expression, identifiers: nodesByType.get("Identifier") ?? [] };
}
