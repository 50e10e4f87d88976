import type { Node as CheckerNode } from "typescript/ast";
import type { API, Checker, Type } from "typescript/sync";
import type { JsFile } from "../../file.js";
import type { Node } from "../../nodes.generated.js";
import { Source } from "./habits.js";
import { type Batch, Ledger } from "./ledger.js";
import type { NodeMap } from "./node-map.js";
import { nodesByPlace, nodesInPlaceOf, placeOf } from "./places.js";
import type { Question } from "./questions.js";

/** For the types that a rule has from elsewhere than an answer. */
const ELSEWHERE = new Source();
/** Types outlive a file, and files meet the same ones again and again. */
const ABOUT_TYPES = new Map<object, WeakMap<Type, unknown>>();

/**
 * Puts the questions of one file's rules to the checker. Each round trip to its process is slow, so with the answer
 * that a rule waits for come those that rules are likely to want next: the same question about everything in the file
 * that comes from where they have the habit of asking it.
 */
export class Inquiry {
  readonly #file: JsFile;
  readonly #api: API;
  readonly #checker: Checker;
  readonly #nodes: NodeMap;
  readonly #ledgers = new Map<object, unknown>();
  /** The types that answers have held, in the order in which they came. */
  readonly #types: Type[] = [];
  readonly #sources = new Map<Type, Source>();
  /** How many of those each question has been offered. */
  readonly #offered = new Map<object, number>();

  constructor(file: JsFile, api: API, checker: Checker, nodes: NodeMap) {
    this.#file = file;
    this.#api = api;
    this.#checker = checker;
    this.#nodes = nodes;
  }

  aboutNode<Answer>(question: Question<CheckerNode, Answer>, node: Node): Answer {
    const ledger = this.#nodeLedger(question);
    if (ledger.has(node)) return ledger.claim(node);
    const place = placeOf(node);
    if (!ledger.knows(place)) ledger.offer(place, nodesInPlaceOf(node, this.#file));
    return this.#ask(ledger, node, place, (batch) => this.#fetchAboutNodes(question, batch));
  }

  /** Asks about exactly these nodes, in one round trip. */
  aboutNodes<Answer>(question: Question<CheckerNode, Answer>, nodes: readonly Node[]): void {
    const open = nodes.filter((node) => !this.#nodeLedger(question).has(node));
    if (open.length > 0) this.#fetchAboutNodes(question, new Map(open.map((node) => [node, placeOf(node)])));
  }

  aboutType<Answer>(question: Question<Type, Answer>, type: Type): Answer {
    const ledger = this.#typeLedger(question);
    if (ledger.has(type)) return ledger.claim(type);
    for (const each of this.#types.slice(this.#offered.get(question))) {
      if (question.suits?.(each) !== false && !ledger.has(each)) ledger.offer(this.#sourceOf(each), [each]);
    }
    this.#offered.set(question, this.#types.length);
    return this.#ask(ledger, type, this.#sourceOf(type), (batch) =>
      this.#fetch(question, ledger, batch, [...batch.keys()]),
    );
  }

  #ask<Subject, Answer>(
    ledger: Ledger<Subject, Answer>,
    subject: Subject,
    source: Source,
    fetch: (batch: Batch<Subject>) => void,
  ): Answer {
    const batch = ledger.takeLikely().set(subject, source);
    try {
      fetch(batch);
    } catch (error) {
      if (batch.size === 1) throw error;
      // A guess that the checker fails on must not fail a rule.
      fetch(new Map([[subject, source]]));
    }
    return ledger.claim(subject);
  }

  #fetchAboutNodes<Answer>(question: Question<CheckerNode, Answer>, batch: Batch<Node>): void {
    const nodes = Array.from(batch.keys(), (node) => this.#nodes.find(node));
    this.#fetch(question, this.#nodeLedger(question), batch, nodes);
  }

  /** `asked` holds the batch's subjects as the checker knows them. */
  #fetch<Subject, Asked, Answer>(
    question: Question<Asked, Answer>,
    ledger: Ledger<Subject, Answer>,
    batch: Batch<Subject>,
    asked: readonly Asked[],
  ): void {
    const [answers] = this.#api.batch(question.ask(asked, this.#checker));
    let index = 0;
    for (const [subject, source] of batch) {
      const answer = answers[index++] as Answer;
      ledger.enter(subject, source, answer);
      for (const type of question.typesIn?.(answer) ?? []) {
        if (this.#sources.has(type)) continue;
        this.#sources.set(type, source.after(question));
        this.#types.push(type);
      }
    }
  }

  #sourceOf(type: Type): Source {
    return this.#sources.get(type) ?? ELSEWHERE;
  }

  #nodeLedger<Answer>(question: Question<CheckerNode, Answer>): Ledger<Node, Answer> {
    let ledger = this.#ledgers.get(question) as Ledger<Node, Answer> | undefined;
    if (!ledger) {
      ledger = new Ledger(question, new Map());
      this.#ledgers.set(question, ledger);
      for (const [place, nodes] of nodesByPlace(this.#file, question)) ledger.offer(place, nodes);
    }
    return ledger;
  }

  #typeLedger<Answer>(question: Question<Type, Answer>): Ledger<Type, Answer> {
    if (!this.#ledgers.has(question)) {
      const answers = ABOUT_TYPES.get(question) ?? new WeakMap();
      ABOUT_TYPES.set(question, answers);
      this.#ledgers.set(question, new Ledger(question, answers));
    }
    return this.#ledgers.get(question) as Ledger<Type, Answer>;
  }
}
