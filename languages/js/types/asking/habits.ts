/** A round trip costs about as much as this many more answers in one that is made anyway. */
export const ANSWERS_PER_TRIP = 20;

/** How often rules have put one question about the subjects that they could have put it about. */
class Habit {
  #offered = 0;
  #taken = 0;

  offer(): void {
    this.#offered++;
  }

  take(): void {
    this.#taken++;
  }

  get isStrong(): boolean {
    return this.#taken > 0 && this.#taken * ANSWERS_PER_TRIP >= this.#offered;
  }
}

/**
 * Where subjects come from: one place in the syntax, such as a name that is an argument, or the answers to a question
 * about another source. It lives as long as the process, and bears only on speed.
 */
export class Source {
  readonly #habits = new Map<object, Habit>();
  readonly #followers = new Map<object, Source>();
  readonly #depth: number;

  constructor(depth = 0) {
    this.#depth = depth;
  }

  habitOf(question: object): Habit {
    if (!this.#habits.has(question)) this.#habits.set(question, new Habit());
    return this.#habits.get(question) as Habit;
  }

  /** Where the answers to `question` come from. A rule may follow a type without end, so the chain is cut. */
  after(question: object): Source {
    if (this.#depth === MAX_DEPTH) return this;
    const follower = this.#followers.get(question) ?? new Source(this.#depth + 1);
    this.#followers.set(question, follower);
    return follower;
  }
}

const MAX_DEPTH = 3;
