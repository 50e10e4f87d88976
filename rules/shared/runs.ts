/** The stretches of `items` that belong together, without the items that part them. */
export function runsOf<Item, Member extends Item>(
  items: readonly Item[],
  belongs: (item: Item) => item is Member,
): Member[][];
export function runsOf<Item>(items: readonly Item[], belongs: (item: Item) => boolean): Item[][];
export function runsOf<Item>(items: readonly Item[], belongs: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (belongs(item)) runs.at(-1)?.push(item);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}
