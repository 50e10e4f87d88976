import type { Edit } from "../../analyzer/edits/edit.js";
import { remove } from "../../analyzer/edits/edit.js";
import { removeWithSpace } from "../../analyzer/edits/layout.js";
import { fileOf } from "../../analyzer/source-file.js";
import type { Member, StringValue, Value } from "./nodes.js";

type MaybeValue = Value | null | undefined;

/** The member of an object that is called `name`: the last, as `JSON.parse` has it, if there are several. */
export function memberOf(object: MaybeValue, name: string): Member | undefined {
  return object?.type === "Object" ? object.members.findLast(({ key }) => key.name === name) : undefined;
}

/** The value that a path of keys leads to: `valueAt(document.value, "files", "includes")`. */
export function valueAt(root: MaybeValue, ...path: string[]): Value | undefined {
  return path.reduce<MaybeValue>((value, name) => memberOf(value, name)?.value, root) ?? undefined;
}

/** The strings in an array, or none for any other value. */
export function stringsIn(array: MaybeValue): StringValue[] {
  return array?.type === "Array" ? array.elements.filter((element) => element.type === "String") : [];
}

/** Deletes a member of an object or an element of an array, with one comma. Comments around it stay. */
export function removeItem(item: Member | Value): Edit[] {
  const { parent } = item;
  if (parent.type !== "Object" && parent.type !== "Array") throw new TypeError("Expected a member or an element.");
  const file = fileOf(item);
  const siblings: readonly (Member | Value)[] = parent.type === "Object" ? parent.members : parent.elements;
  const index = siblings.indexOf(item);
  const commaBetween = (start: number, end: number): number | undefined => {
    const comments = file.commentsIn({ start, end });
    for (let at = start; at < end; at++) {
      if (file.text[at] === "," && !comments.some((comment) => comment.start <= at && at < comment.end)) return at;
    }
    return undefined;
  };
  const comma =
    commaBetween(item.end, siblings[index + 1]?.start ?? parent.end) ??
    commaBetween(siblings[index - 1]?.end ?? item.start, item.start);
  if (comma === item.end) return [removeWithSpace(file, { start: item.start, end: comma + 1 })];
  return [removeWithSpace(file, item), ...(comma === undefined ? [] : [remove({ start: comma, end: comma + 1 })])];
}
