import type { Source } from "./habits.js";

/** Where answers are kept. */
export interface Answers<Subject, Answer> {
  get(subject: Subject): Answer | undefined;
  has(subject: Subject): boolean;
  set(subject: Subject, answer: Answer): unknown;
}

/** Subjects, each with where it comes from. */
export type Batch<Subject> = ReadonlyMap<Subject, Source>;

/** The arguments of one call hold a batch. */
const MAX_BATCH = 20_000;

/** What one file knows of one question: the answers, and the subjects about which it could still be asked. */
export class Ledger<Subject, Answer> {
  readonly #question: object;
  readonly #answers: Answers<Subject, Answer>;
  readonly #waiting = new Map<Source, Subject[]>();
  /** The subjects whose answers no rule has wanted yet. */
  readonly #unclaimed = new Map<Subject, Source>();

  constructor(question: object, answers: Answers<Subject, Answer>) {
    this.#question = question;
    this.#answers = answers;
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

  offer(source: Source, subjects: Subject[]): void {
    source.habitOf(this.#question).offer(subjects.length);
    const waiting = this.#waiting.get(source);
    if (!waiting) this.#waiting.set(source, subjects);
    else for (const subject of subjects) waiting.push(subject);
  }

  /** Takes out the subjects that rules are likely to ask about. */
  takeLikely(): Map<Subject, Source> {
    const batch = new Map<Subject, Source>();
    for (const [source, subjects] of this.#waiting) {
      if (subjects.length === 0 || !source.habitOf(this.#question).isStrong) continue;
      for (const each of subjects.splice(0, MAX_BATCH - batch.size)) if (!this.has(each)) batch.set(each, source);
    }
    return batch;
  }

  enter(subject: Subject, source: Source, answer: Answer): void {
    this.#answers.set(subject, answer);
    this.#unclaimed.set(subject, source);
  }
}
