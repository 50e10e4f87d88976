import { diffArrays } from "diff";
import type { Edit } from "../../analyzer/edits/edit.js";
import { lineEdits } from "./line-edits.js";

const TOKEN = /\w+|\S/gu;
/** What stands before the first line break, the breaks and all between them, and what follows the last. */
const AROUND_BREAKS = /^([^\r\n]*)([\r\n](?:.*[\r\n])?)([^\r\n]*)$/s;
/** Past this many added and removed tokens, the diff takes too long. */
const MAX_EDIT_LENGTH = 4000;

/** The smallest edits that turn `before` into its formatted form, none reaching into a line without need. */
export function layoutEdits(before: string, after: string): Edit[] {
  const [olds, news] = [[...before.matchAll(TOKEN)], [...after.matchAll(TOKEN)]];
  const changes = diffArrays(olds.map(essenceOf), news.map(essenceOf), { maxEditLength: MAX_EDIT_LENGTH });
  if (!changes) return lineEdits(before, after);

  const edits: Edit[] = [];
  let [oldIndex, newIndex, oldOffset, newOffset] = [0, 0, 0, 0];
  for (const { added, removed, count } of changes) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [old, next] = [olds[oldIndex + step], news[newIndex + step]] as [RegExpExecArray, RegExpExecArray];
      edits.push(...gapEdits(oldOffset, before.slice(oldOffset, old.index), after.slice(newOffset, next.index)));
      [oldOffset, newOffset] = [old.index + old[0].length, next.index + next[0].length];
      if (old[0] !== next[0]) edits.push({ start: old.index, end: oldOffset, text: next[0] });
    }
    if (!added) oldIndex += count;
    if (!removed) newIndex += count;
  }
  return [...edits, ...gapEdits(oldOffset, before.slice(oldOffset), after.slice(newOffset))];
}

function essenceOf([token]: RegExpExecArray): string {
  return token === "'" ? '"' : token;
}

function gapEdits(start: number, old: string, next: string): Edit[] {
  if (old === next) return [];
  const [oldParts, newParts] = [old, next].map((gap) => AROUND_BREAKS.exec(gap)?.slice(1));
  if (!oldParts || !newParts) return [{ start, end: start + old.length, text: next }];

  let end = start;
  return oldParts.flatMap((part, index) => {
    end += part.length;
    return part === newParts[index] ? [] : { start: end - part.length, end, text: newParts[index] ?? "" };
  });
}
