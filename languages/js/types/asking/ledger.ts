import { ANSWERS_PER_TRIP, type Source } from "./habits.js";

/** Subjects, each with where it comes from. */
export type Batch<Subject> = ReadonlyMap<Subject, Source>;

/** The arguments of one call hold a batch. */
const MAX_BATCH = 20_000;

/** The answers to one question, and the subjects about which it could still be asked. */
export class Ledger<Subject, Answer> {
  readonly #question: object;
  readonly #answers = new Map<Subject, Answer>();
  readonly #waiting = new Map<Source, Subject[]>();
  /** The subjects whose answers no rule has wanted yet. */
  readonly #unclaimed = new Map<Subject, Source>();
  /** The round trips made for subjects of each source, since it was last taken whole. */
  readonly #trips = new Map<Source, number>();

  constructor(question: object) {
    this.#question = question;
  }

  has(subject: Subject): boolean {
    return this.#answers.has(subject);
  }

  /** The answer for a rule, which strengthens the habit that it was fetched for. */
  claim(subject: Subject): Answer {
    const source = this.#unclaimed.get(subject);
    if (source && this.#unclaimed.delete(subject)) source.habitOf(this.#question).take();
    return this.#answers.get(subject) as Answer;
  }

  knows(source: Source): boolean {
    return this.#waiting.has(source);
  }

  offer(source: Source, subject: Subject): void {
    source.habitOf(this.#question).offer();
    if (!this.#waiting.get(source)?.push(subject)) this.#waiting.set(source, [subject]);
  }

  /** Notes that a subject from `source` needs a round trip. */
  miss(source: Source): void {
    this.#trips.set(source, (this.#trips.get(source) ?? 0) + 1);
  }

  /** Takes out the subjects that rules are likely to ask about, as they do elsewhere or have begun to do here. */
  takeLikely(): Map<Subject, Source> {
    const batch = new Map<Subject, Source>();
    for (const [source, subjects] of this.#waiting) {
      if (subjects.length === 0) continue;
      const isPaidFor = ((this.#trips.get(source) ?? 0) - 1) * ANSWERS_PER_TRIP >= subjects.length;
      if (!isPaidFor && !source.habitOf(this.#question).isStrong) continue;
      this.#trips.delete(source);
      for (const each of subjects.splice(0, MAX_BATCH - batch.size)) if (!this.has(each)) batch.set(each, source);
    }
    return batch;
  }

  enter(subject: Subject, source: Source, answer: Answer): void {
    this.#answers.set(subject, answer);
    this.#unclaimed.set(subject, source);
  }
}
