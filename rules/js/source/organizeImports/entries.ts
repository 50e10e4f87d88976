import type { Range } from "ecotone";
import {
  type JsFile,
  keyName,
  moduleExportName,
  type Node,
  type NodeOf,
  tokenAfter,
  tokenBefore,
  tokenUpTo,
} from "ecotone/js";
import { compareLexicographic, compareNatural } from "../../../shared/natural-order.js";
import { sortableRuns } from "../../../shared/reorder.js";
import { distanceOf } from "../../shared/source-kinds.js";
import { hasDirective } from "./comments.js";
import { groupOf, type Options } from "./groups.js";
import { compareSources } from "./sources.js";

/** The forms of statement, in the order that they take for one module. */
export const Form = {
  bare: 0,
  namespaceType: 1,
  defaultType: 2,
  namedType: 3,
  namespace: 4,
  defaultAndNamespace: 5,
  default: 6,
  defaultAndNamed: 7,
  named: 8,
} as const;

type Statement = NodeOf<"ImportDeclaration" | "ExportNamedDeclaration" | "ExportAllDeclaration">;

/** A statement that can be sorted, with what decides its place. */
export interface Entry extends Range {
  readonly node: Statement;
  readonly source: string | undefined;
  readonly group: number;
  readonly distance: number;
  readonly form: number;
  /** The specifiers in braces. None where a directive needs them to stay as they are. */
  readonly names: readonly Node[];
  readonly canMerge: boolean;
}

export function entryOf(file: JsFile, node: Node, options: Options): Entry | undefined {
  const isList = node.type === "ExportNamedDeclaration" && !node.declaration;
  if (!isList && node.type !== "ImportDeclaration" && node.type !== "ExportAllDeclaration") return undefined;
  const source = node.source?.value;
  const specifiers: readonly Node[] = node.type === "ExportAllDeclaration" ? [] : node.specifiers;
  const names = specifiers.filter(({ type }) => type === "ImportSpecifier" || type === "ExportSpecifier");
  const isType = (node.type === "ImportDeclaration" ? node.importKind : node.exportKind) === "type";
  const form = formOf(node, isType);
  const group = groupOf({ source, isType, isBare: form === Form.bare }, options);
  const range = { start: node.start, end: ownEnd(file, node) };
  const isDirected = hasDirective(file, range);
  return {
    start: range.start,
    end: range.end,
    node,
    source,
    group,
    distance: source === undefined ? Number.MAX_SAFE_INTEGER : distanceOf(source),
    form,
    names: isDirected && sortableRuns(file, names).length > 1 ? [] : names,
    canMerge: !isDirected && node.attributes.length === 0 && !(node.type === "ImportDeclaration" && node.phase),
  };
}

const NEEDS_SEMICOLON_BEFORE = /[ \t]*(?:[([`+<-]|\/(?![/*]))/y;

/** The `;` that opens a line such as `;[a, b].map(f)` ends the statement above it, but has to stay on that line. */
function ownEnd(file: JsFile, { end }: Statement): number {
  NEEDS_SEMICOLON_BEFORE.lastIndex = end;
  if (file.text[end - 1] !== ";" || !NEEDS_SEMICOLON_BEFORE.test(file.text)) return end;
  const codeEnd = tokenUpTo(file, end - 1)?.end ?? end;
  return file.text.slice(codeEnd, end).includes("\n") ? codeEnd : end;
}

function formOf(node: Statement, isType: boolean): number {
  const named = isType ? Form.namedType : Form.named;
  if (node.type === "ExportNamedDeclaration") return named;
  if (node.type === "ExportAllDeclaration" || node.specifiers[0]?.type === "ImportNamespaceSpecifier") {
    return isType ? Form.namespaceType : Form.namespace;
  }
  const [first, second] = node.specifiers;
  if (!first) return tokenBefore(node.source)?.text === "from" ? named : Form.bare;
  if (first.type === "ImportSpecifier") return named;
  if (second?.type === "ImportNamespaceSpecifier") return Form.defaultAndNamespace;
  if (tokenAfter(first)?.text === ",") return Form.defaultAndNamed;
  return isType ? Form.defaultType : Form.default;
}

export function compareEntries(left: Entry, right: Entry): number {
  return (
    left.group - right.group ||
    left.distance - right.distance ||
    compareSources(left.source ?? "", right.source ?? "") ||
    Number(hasAttributes(right)) - Number(hasAttributes(left)) ||
    left.form - right.form
  );
}

/** The form of the one statement that two neighbours in sorted order can become. */
export function mergedForm(left: Entry, right: Entry): number | undefined {
  if (left.source !== right.source || !left.canMerge || !right.canMerge) return undefined;
  if (left.form === Form.namespace) return right.form === Form.default ? Form.defaultAndNamespace : undefined;
  if (right.form === Form.namedType) return left.form === Form.namedType ? Form.namedType : undefined;
  if (right.form !== Form.named || left.form < Form.default) return undefined;
  return left.form === Form.named ? Form.named : Form.defaultAndNamed;
}

function hasAttributes({ node }: Entry): boolean {
  return node.attributes.length > 0;
}

/** Orders specifiers, or attributes. */
export function compareNames(left: Node, right: Node, { identifierOrder }: Options): number {
  return (identifierOrder === "natural" ? compareNatural : compareLexicographic)(nameOf(left), nameOf(right));
}

export function areNamesSorted(nodes: readonly Node[], options: Options): boolean {
  return nodes.every((node, index) => index === 0 || compareNames(nodes[index - 1] as Node, node, options) <= 0);
}

function nameOf(node: Node): string {
  return node.type === "ImportSpecifier" || node.type === "ExportSpecifier"
    ? moduleExportName(node.local)
    : (keyName(node) ?? "");
}
