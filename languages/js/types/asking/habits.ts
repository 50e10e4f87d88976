/** How often rules have put one question about the subjects that they could have put it about. */
class Habit {
  #offered = 0;
  #taken = 0;

  offer(count: number): void {
    this.#offered += count;
  }

  take(): void {
    this.#taken++;
  }

  /** A round trip costs about as much as three more answers in one that is made anyway. */
  get isStrong(): boolean {
    return this.#taken > 0 && this.#taken * 4 >= this.#offered;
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

  hasHabitOf(question: object): boolean {
    return this.#habits.has(question);
  }

  habitOf(question: object): Habit {
    const habit = this.#habits.get(question) ?? new Habit();
    this.#habits.set(question, habit);
    return habit;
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
