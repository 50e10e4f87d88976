import { fileOf as fileOfAnyLanguage, type OfType, type SourceFile } from "../../analyzer/source-file.js";
import type { JsDialect } from "./dialect.js";
import type { Node } from "./nodes.generated.js";

/** A parsed JavaScript, JSX, TypeScript or TSX file. */
export type JsFile = SourceFile<Node, JsDialect>;

/** The name of a kind of node. */
export type NodeType = Node["type"];

/** The node with a given `type`, or the union of several. */
export type NodeOf<Type extends NodeType> = OfType<Node, Type>;

/** The file that `node` belongs to. */
export function fileOf(node: Node): JsFile {
  return fileOfAnyLanguage(node) as JsFile;
}
