/** Every question is a round trip to the compiler's process, and files meet the same types again and again. */
export class Memory<Subject extends object, Answer> {
  readonly #answers = new WeakMap<Subject, Answer>();

  of(subject: Subject, ask: () => Answer): Answer {
    const known = this.#answers.get(subject);
    if (known !== undefined || this.#answers.has(subject)) return known as Answer;
    const answer = ask();
    this.#answers.set(subject, answer);
    return answer;
  }
}
