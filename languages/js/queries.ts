import type { Query } from "../../analyzer/query.js";
import type { JsFile, NodeOf, NodeType } from "./file.js";

/** Runs a rule on every node of the given types. */
export function ast<Type extends NodeType>(...types: [Type, ...Type[]]): Query<NodeOf<Type>, JsFile> {
  return { language: "js", select: (file) => file.nodes(...types) as readonly unknown[] as readonly NodeOf<Type>[] };
}
