import { type Edits, insertBefore, textOf } from "ecotone";
import { fileOf, isOfType, type Node, tokenAfter, tokenFrom } from "ecotone/js";

/** Whether a statement lacks its semicolon, and so relies on a line break or a `}` to end it. */
export function lacksSemicolon(statement: Node): boolean {
  switch (statement.type) {
    case "IfStatement":
      return lacksSemicolon(statement.alternate ?? statement.consequent);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "WithStatement":
    case "LabeledStatement":
      return lacksSemicolon(statement.body);
    case "VariableDeclaration":
      return !textOf(statement).endsWith(";");
    default:
      return (
        !isOfType(statement, "BlockStatement", "SwitchStatement", "TryStatement") &&
        !statement.type.endsWith("Declaration") &&
        !textOf(statement).endsWith(";")
      );
  }
}

/** Whether the code of `node`, once it is out of any braces, would be read as more of an unfinished line before it. */
export function continuesLine(node: Node): boolean {
  return continuesFrom(node, node.start);
}

function continuesFrom(node: Node, offset: number): boolean {
  const token = tokenFrom(fileOf(node), offset);
  if (token?.text === "{") return continuesFrom(node, token.end);
  return /^(?:[([`</]|[+-]$)/.test(token?.text ?? "");
}

/** A semicolon after `block`, if its `last` statement would run into the next one once the braces are gone. */
export function separatorAfter(block: Node, last: Node | undefined): Edits {
  const next = tokenAfter(block);
  if (!last || !next || next.text === "}" || !lacksSemicolon(last)) return;
  const { lines } = fileOf(block);
  // An object or a function at the end looks like a finished statement, and gets no line break.
  const staysOnLine = textOf(last).endsWith("}") && lines.lineOf(block.end) === lines.lineOf(next.start);
  return (staysOnLine || continuesFrom(block, next.start)) && insertBefore(next, ";");
}
