import type { Query } from "ecotone";
import { type JsFile, type NodeOf, type NodeType, semantic, type WithModel } from "ecotone/js";

/** Like `semantic`, but skips the files that do not hold `text`: for a rare name in a common kind of node. */
export function mentioning<Type extends NodeType>(
  text: string,
  ...types: [Type, ...Type[]]
): Query<NodeOf<Type>, JsFile, WithModel> {
  const query = semantic(...types);
  return { ...query, select: (file) => (file.text.includes(text) ? query.select(file) : []) };
}
