import type { Query } from "ecotone";
import { type JsFile, type NodeOf, type NodeType, selecting, type WithModel } from "ecotone/js";

/** Like `semantic`, but skips the files whose text does not match: for a rare name in a common kind of node. */
export function mentioning<Type extends NodeType>(
  text: RegExp,
  ...types: Type[]
): Query<NodeOf<Type>, JsFile, WithModel> {
  return selecting((file) => (text.test(file.text) ? types.flatMap((type) => file.nodes(type) as NodeOf<Type>[]) : []));
}
