import visitorKeys from "oxc-parser/src-js/generated/visit/keys";
import { isRegexLiteral } from "./literals.js";
import type { Node } from "./nodes.generated.js";
import { type Field, fieldsOf } from "./tree.js";

const LAYOUT_FIELDS: ReadonlySet<string> = new Set(["start", "end", "parent", "shorthand"]);

/** Whether two nodes are the same code, apart from layout, comments, parentheses and how literals are spelled. */
export function isSameNode(left: Node, right: Node): boolean {
  if (left.type !== right.type || attributesOf(left) !== attributesOf(right)) return false;
  const rightFields = fieldsOf(right);
  return fieldsOf(left).every((field, index) => isSameField(field, rightFields[index]));
}

function isSameField(left: Field, right: Field): boolean {
  if (!left || !right) return !left && !right;
  if (!Array.isArray(left) || !Array.isArray(right)) return isSameNode(left as Node, right as Node);
  return left.length === right.length && left.every((item, index) => isSameField(item, right[index]));
}

/** A string that is equal for two nodes exactly when `isSameNode` holds: a key for finding repeats in one pass. */
export function fingerprint(node: Node): string {
  return `${node.type}(${attributesOf(node)};${fieldsOf(node).map(fingerprintOfField).join()})`;
}

function fingerprintOfField(field: Field): string {
  if (!field) return "-";
  return Array.isArray(field) ? `[${field.map(fingerprintOfField).join()}]` : fingerprint(field);
}

/** Everything about a node but its children. */
function attributesOf(node: Node): string {
  if (node.type === "Identifier") return node.optional ? `${node.name}?` : node.name;
  if (node.type === "Literal") {
    return typeof node.value + JSON.stringify(isRegexLiteral(node) ? node.raw : String(node.value));
  }
  const values = node as unknown as Readonly<Record<string, unknown>>;
  let text = "";
  for (const key of attributeKeysOf(node)) text += `${JSON.stringify(values[key])},`;
  return text;
}

const attributeKeys = new Map<string, readonly string[]>();

function attributeKeysOf(node: Node): readonly string[] {
  let keys = attributeKeys.get(node.type);
  if (!keys) {
    keys = Object.keys(node).filter((key) => !LAYOUT_FIELDS.has(key) && !visitorKeys[node.type]?.includes(key));
    attributeKeys.set(node.type, keys);
  }
  return keys;
}
