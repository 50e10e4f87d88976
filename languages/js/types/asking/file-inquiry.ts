import type { SourceFile } from "typescript/ast";
import type { Node } from "../../nodes.generated.js";
import { Source } from "./habits.js";
import type { Inquiry } from "./inquiry.js";
import { Ledger } from "./ledger.js";
import type { NodeQuestion } from "./questions.js";
import { CompilerTree } from "./tree.js";

/** For each question, the places in the syntax where it has been asked, by `CompilerTree.placeOf`. */
const PLACES = new Map<object, Map<number, Source>>();

/** Whether rules ask `question` so regularly anywhere that it pays to ask before they do. */
export function isHabitual(question: object): boolean {
  return [...placesOf(question).values()].some((place) => place.habitOf(question).isStrong);
}

/** The part of an `Inquiry` that is about the nodes of one file. */
export class FileInquiry {
  readonly inquiry: Inquiry;
  readonly sourceFile: SourceFile;
  readonly tree: CompilerTree;
  readonly #ledgers = new Map<object, Ledger<number, unknown>>();

  constructor(inquiry: Inquiry, sourceFile: SourceFile) {
    this.inquiry = inquiry;
    this.sourceFile = sourceFile;
    this.tree = new CompilerTree(sourceFile);
  }

  aboutNode<Answer>(question: NodeQuestion<Answer>, node: Node): Answer {
    const { inquiry, tree } = this;
    const [row, ledger] = [tree.find(node), this.ledgerOf(question)];
    if (ledger.has(row)) return ledger.claim(row);
    const place = this.#placeOf(question, row);
    if (!ledger.knows(place)) this.#offer(ledger, new Map([[tree.placeOf(row), place]]));
    return inquiry.ask(question, ledger, row, place, (rows) => question.ask(rows, tree, inquiry.checker));
  }

  /** Asks about exactly these nodes, in one round trip. */
  aboutNodes<Answer>(question: NodeQuestion<Answer>, nodes: readonly Node[]): void {
    const { inquiry, tree } = this;
    const ledger = this.ledgerOf(question);
    const rows = nodes.map((node) => tree.find(node)).filter((row) => !ledger.has(row));
    const batch = new Map(rows.map((row) => [row, this.#placeOf(question, row)]));
    if (batch.size === 0) return;
    inquiry.enter(question, ledger, batch, inquiry.run(question.ask([...batch.keys()], tree, inquiry.checker)));
  }

  ledgerOf<Answer>(question: NodeQuestion<Answer>): Ledger<number, Answer> {
    let ledger = this.#ledgers.get(question);
    if (!ledger) {
      ledger = new Ledger(question);
      this.#ledgers.set(question, ledger);
      this.#offer(ledger, placesOf(question));
    }
    return ledger as Ledger<number, Answer>;
  }

  #offer(ledger: Ledger<number, unknown>, places: ReadonlyMap<number, Source>): void {
    const { tree } = this;
    for (const row of tree.written) {
      const place = places.get(tree.placeOf(row));
      if (place) ledger.offer(place, row);
    }
  }

  #placeOf(question: object, row: number): Source {
    const [places, key] = [placesOf(question), this.tree.placeOf(row)];
    const place = places.get(key) ?? new Source();
    places.set(key, place);
    return place;
  }
}

function placesOf(question: object): Map<number, Source> {
  const places = PLACES.get(question) ?? new Map<number, Source>();
  PLACES.set(question, places);
  return places;
}
