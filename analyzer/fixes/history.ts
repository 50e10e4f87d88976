/** Rules whose fixes must not be applied to this file. */
export interface Fault {
  readonly categories: readonly string[];
  /** In words that follow "would have". */
  readonly harm: string;
}

const MAX_PASSES_OF_A_RULE = 100;

/** The passes over one file so far, from which it shows when fixing will not end. */
export class History {
  /** The text before each pass, and after the last. */
  readonly #texts: string[];
  readonly #categories: string[] = [];
  readonly #maxLength: number;

  constructor(text: string) {
    this.#texts = [text];
    this.#maxLength = text.length * 16 + 65_536;
  }

  /** Notes that a pass of `category` has led to `text`. */
  record(category: string, text: string): Fault | undefined {
    const earlier = this.#categories.filter((each) => each === category).length;
    const lastTurn = this.#categories.lastIndexOf(category);
    const cycleStart = this.#texts.indexOf(text);
    this.#categories.push(category);
    this.#texts.push(text);

    if (cycleStart !== -1) return this.#blameFrom(cycleStart, "gone round in a cycle");
    if (earlier + 1 < MAX_PASSES_OF_A_RULE && text.length <= this.#maxLength) return undefined;
    // Without an earlier turn, -1 leaves only this pass.
    return this.#blameFrom(lastTurn, "never come to an end");
  }

  #blameFrom(pass: number, harm: string): Fault {
    return { categories: [...new Set(this.#categories.slice(pass))].sort(), harm };
  }
}
