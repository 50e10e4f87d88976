import type { API, Checker, Project, Type } from "typescript/sync";
import { Source } from "./habits.js";
import { type Batch, Ledger } from "./ledger.js";
import type { Question, Steps, TypeQuestion } from "./questions.js";

/** For the types that a rule has from elsewhere than an answer. */
const ELSEWHERE = new Source();
const INQUIRIES = new WeakMap<Project, Inquiry>();

/**
 * Puts questions to one checker. Each round trip to its process is slow, so with the answer that a rule waits for come
 * those that rules are likely to want next: the same question about everything at hand that comes from where they have
 * the habit of asking it.
 */
export class Inquiry {
  readonly checker: Checker;
  readonly #api: API;
  /** For each question about types, its ledger, and how many of `#types` that has been offered. */
  readonly #ledgers = new Map<object, { readonly ledger: Ledger<Type, unknown>; offered: number }>();
  /** The types that answers have held, in the order in which they came. */
  readonly #types: Type[] = [];
  readonly #sources = new Map<Type, Source>();

  private constructor(api: API, checker: Checker) {
    this.#api = api;
    this.checker = checker;
  }

  /** Types outlive a file, and files meet the same ones again and again. */
  static of(project: Project, api: API): Inquiry {
    const inquiry = INQUIRIES.get(project) ?? new Inquiry(api, project.checker);
    INQUIRIES.set(project, inquiry);
    return inquiry;
  }

  aboutType<Answer>(question: TypeQuestion<Answer>, type: Type): Answer {
    const entry = this.#ledgers.get(question) ?? { ledger: new Ledger(question), offered: 0 };
    const ledger = entry.ledger as Ledger<Type, Answer>;
    if (ledger.has(type)) return ledger.claim(type);

    for (const each of this.#types.slice(entry.offered)) {
      if (question.suits?.(each) !== false && !ledger.has(each)) ledger.offer(this.#sourceOf(each), each);
    }
    entry.offered = this.#types.length;
    this.#ledgers.set(question, entry);
    return this.ask(question, ledger, type, this.#sourceOf(type), (types) => question.ask(types, this.checker));
  }

  /** The answer about `subject`. The likely ones come along, into `ledger`. */
  ask<Subject, Answer>(
    question: Question<Answer>,
    ledger: Ledger<Subject, Answer>,
    subject: Subject,
    source: Source,
    stepsFor: (subjects: readonly Subject[]) => Steps<readonly Answer[]>,
  ): Answer {
    ledger.miss(source);
    const batch = ledger.takeLikely().set(subject, source);
    try {
      this.enter(question, ledger, batch, this.run(stepsFor([...batch.keys()])));
    } catch (error) {
      if (batch.size === 1) throw error;
      // A guess that the checker fails on must not fail a rule.
      this.enter(question, ledger, new Map([[subject, source]]), this.run(stepsFor([subject])));
    }
    return ledger.claim(subject);
  }

  run<Answer>(steps: Steps<Answer>): Answer {
    return this.#api.batch(steps)[0];
  }

  /** Notes the answers for a batch, which are in its order. */
  enter<Subject, Answer>(
    question: Question<Answer>,
    ledger: Ledger<Subject, Answer>,
    batch: Batch<Subject>,
    answers: readonly Answer[],
  ): void {
    let index = 0;
    batch.forEach((source, subject) => {
      const answer = answers[index++] as Answer;
      ledger.enter(subject, source, answer);
      for (const type of question.typesIn?.(answer) ?? []) {
        if (this.#sources.has(type)) continue;
        this.#sources.set(type, source.after(question));
        this.#types.push(type);
      }
    });
  }

  #sourceOf(type: Type): Source {
    return this.#sources.get(type) ?? ELSEWHERE;
  }
}
