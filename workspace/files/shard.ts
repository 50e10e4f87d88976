import { relativePath } from "./paths.js";

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Depends on the path from the root alone, so every machine agrees, and adding a file moves no other. */
export function isInShard(path: string, root: string, { index, count }: Shard): boolean {
  // FNV-1a. Its low bits mix poorly, so the shard comes from the high ones of one more round.
  let hash = 0x811c9dc5;
  for (const character of `${relativePath(root, path)}\0\0`) {
    hash = Math.imul(hash ^ (character.codePointAt(0) as number), 0x01000193);
  }
  return Math.floor(((hash >>> 0) / 2 ** 32) * count) === index - 1;
}
