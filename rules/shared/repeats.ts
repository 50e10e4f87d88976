/** The members of a list that share a key, in order. */
export interface Repeat<Item> {
  readonly key: string;
  readonly first: Item;
  readonly second: Item;
  /** All but the first. */
  readonly later: readonly Item[];
}

/** The keys that several of `items` have, in the order in which each is first repeated. */
export function findRepeats<Item>(items: readonly Item[], keyOf: (item: Item) => string): Repeat<Item>[] {
  if (items.length < 2) return [];
  const firsts = new Map<string, Item>();
  const repeats = new Map<string, Repeat<Item> & { later: Item[] }>();
  for (const item of items) {
    const key = keyOf(item);
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    else if (repeats.has(key)) repeats.get(key)?.later.push(item);
    else repeats.set(key, { key, first, second: item, later: [item] });
  }
  return [...repeats.values()];
}
