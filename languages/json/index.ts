import { type Ancestors, type AstQuery, ancestorsOf, astOf, type Closest, closestOf } from "../tree.js";
import { type JsonFile, NODE_TYPES, type Node } from "./nodes.js";

export type { JsonDialect } from "./dialect.js";
export { parseJsonc } from "./jsonc.js";
export { type SpdxLicense, spdxLicenseOf } from "./licenses.js";
export { memberOf, removeItem, stringsIn, valueAt } from "./members.js";
export type {
  ArrayValue,
  BooleanValue,
  Document,
  JsonFile,
  Key,
  Member,
  Node,
  NodeOf,
  NullValue,
  NumberValue,
  ObjectValue,
  StringValue,
  Value,
} from "./nodes.js";

/** `ast(...types)` runs a rule on every JSON node of the given types. */
export const ast: AstQuery<JsonFile> = astOf("json", () => NODE_TYPES);

/** `ancestors(node)` gives the parent of `node`, its parent, and so on up to the document. */
export const ancestors: Ancestors<Node> = ancestorsOf;

/** `closest(node, ...types)` is the nearest ancestor of one of the given types. */
export const closest: Closest<Node> = closestOf;
