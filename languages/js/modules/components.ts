/** Finds the strongly connected components of a graph as far as it is asked about, visiting each edge once. */
export class Components {
  readonly #successorsOf: (node: string) => Iterable<string>;
  readonly #onFound: (members: readonly string[]) => void;
  readonly #componentByNode = new Map<string, string>();
  #visits = 0;

  /** `onFound` is given each component after all those that it leads to. */
  constructor(
    successorsOf: (node: string) => Iterable<string>,
    onFound: (members: readonly string[]) => void = () => {},
  ) {
    this.#onFound = onFound;
    this.#successorsOf = successorsOf;
  }

  /** The first node by name of those that `node` can reach and that can reach it. */
  of(node: string): string {
    if (!this.#componentByNode.has(node)) this.#explore(node);
    return this.#componentByNode.get(node) as string;
  }

  /** Tarjan's algorithm, with a stack of its own, since a chain of imports can be longer than the call stack. */
  #explore(start: string): void {
    const order = new Map<string, number>();
    const unassigned: string[] = [];
    const enter = (node: string): { node: string; pending: string[]; index: number; low: number } => {
      const index = this.#visits++;
      order.set(node, index);
      unassigned.push(node);
      return { node, pending: [...this.#successorsOf(node)], index, low: index };
    };

    const path = [enter(start)];
    for (let frame = path.at(-1); frame; frame = path.at(-1)) {
      const next = frame.pending.pop();
      if (next === undefined) {
        path.pop();
        const parent = path.at(-1);
        if (parent) parent.low = Math.min(parent.low, frame.low);
        if (frame.low < frame.index) continue;
        const members = unassigned.splice(unassigned.lastIndexOf(frame.node)).sort();
        for (const member of members) this.#componentByNode.set(member, members[0] as string);
        this.#onFound(members);
      } else if (!this.#componentByNode.has(next)) {
        const index = order.get(next);
        if (index === undefined) path.push(enter(next));
        else frame.low = Math.min(frame.low, index);
      }
    }
  }
}
