import { applyEdits, insertAfter, insertBefore } from "../../analyzer/edits/edit.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import type { JsFile } from "../../languages/js/file.js";
import type { IfStatement, LogicalExpression, Node } from "../../languages/js/nodes.generated.js";
import { parseJs } from "../../languages/js/parse.js";
import { SWITCH } from "./switchboard.js";

export const KINDS = ["dropped operand", "negated condition", "removed early return"] as const;

/** One fault that can be put into a file. */
export interface Mutant {
  readonly id: number;
  readonly kind: (typeof KINDS)[number];
  readonly path: string;
  readonly line: number;
  /** The operand or the condition. */
  readonly code: string;
}

interface Site {
  readonly kind: Mutant["kind"];
  readonly node: Node;
  /** What stands before the node, given the call that says whether this fault is on. */
  readonly prefix: (isOn: string) => string;
}

/** `text` with every fault behind a switch of its own, so that one load serves them all. Lines keep their numbers. */
export function withSwitches(path: string, text: string, firstId: number): { text: string; mutants: Mutant[] } {
  const [file] = parseJs({ path, text, configuration: {}, host: new ProjectHost("/", () => undefined) }) as [JsFile];
  const sites = sitesIn(file).sort(
    ({ node: left }, { node: right }) => left.start - right.start || right.end - left.end,
  );
  const edits = sites.flatMap(({ node, prefix }, index) => [
    insertBefore(node, `(${prefix(`${SWITCH}(${firstId + index})`)} (`),
    insertAfter(node, "))"),
  ]);
  return {
    text: applyEdits(
      text,
      edits.sort((left, right) => left.start - right.start),
    ),
    mutants: sites.map(({ kind, node }, index) => ({
      id: firstId + index,
      kind,
      path,
      line: file.lines.lineOf(node.start),
      code: file.slice(node),
    })),
  };
}

const alwaysTrue = (isOn: string): string => `${isOn} ||`;
const alwaysFalse = (isOn: string): string => `!${isOn} &&`;
const negated = (isOn: string): string => `${isOn} === !`;

function sitesIn(file: JsFile): Site[] {
  const branches = file.nodes("IfStatement");
  const conditions = [...branches, ...file.nodes("ConditionalExpression")];
  return [
    ...branches
      .filter(leavesEarly)
      .map(({ test }): Site => ({ kind: "removed early return", node: test, prefix: alwaysFalse })),
    ...conditions.map(({ test }): Site => ({ kind: "negated condition", node: test, prefix: negated })),
    ...file.nodes("LogicalExpression").flatMap(droppedOperands),
  ];
}

function leavesEarly({ consequent, alternate }: IfStatement): boolean {
  const last = consequent.type === "BlockStatement" ? consequent.body.at(-1) : consequent;
  return !alternate && (last?.type === "ReturnStatement" || last?.type === "ContinueStatement");
}

/** `a && b && c` has three operands, though it is two nodes. */
function droppedOperands({ operator, left, right }: LogicalExpression): Site[] {
  if (operator === "??") return [];
  return [left, right]
    .filter((node) => node.type !== "LogicalExpression" || node.operator !== operator)
    .map((node) => ({ kind: "dropped operand", node, prefix: operator === "&&" ? alwaysTrue : alwaysFalse }));
}
