/** Numbers the strongly connected components of a graph as far as it is asked about, visiting each edge once. */
export class Components {
  readonly #successorsOf: (node: string) => Iterable<string>;
  readonly #componentByNode = new Map<string, number>();
  #visits = 0;

  constructor(successorsOf: (node: string) => Iterable<string>) {
    this.#successorsOf = successorsOf;
  }

  /** Two nodes have the same number exactly when each can reach the other. */
  of(node: string): number {
    if (!this.#componentByNode.has(node)) this.#explore(node);
    return this.#componentByNode.get(node) as number;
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
        for (const member of unassigned.splice(unassigned.lastIndexOf(frame.node))) {
          this.#componentByNode.set(member, frame.index);
        }
      } else if (!this.#componentByNode.has(next)) {
        const index = order.get(next);
        if (index === undefined) path.push(enter(next));
        else frame.low = Math.min(frame.low, index);
      }
    }
  }
}
