import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { VisitorKeys } from "../api.js";
import type { Selector, Selectors } from "./selectors.js";

export type Listener = (...args: unknown[]) => void;

/** One of ESLint's: a node that is entered or left, or else an event of a code path, whose name is the `target`. */
export interface Step {
  readonly target: EstreeNode | string;
  readonly phase?: number;
  readonly args: readonly unknown[];
}

interface Subscription {
  readonly selector: Selector;
  readonly listeners: readonly Listener[];
}

const CODE_PATH_EVENT = /^on(?:Unreachable)?CodePath/;
const ENTERING = 1;

/** Calls the listeners of all rules for one file, in ESLint's order. */
export class Dispatcher {
  readonly #selectors: Selectors;
  readonly #listeners = new Map<string, Listener[]>();
  readonly #onEnter = new Map<string, readonly Subscription[]>();
  readonly #onExit = new Map<string, readonly Subscription[]>();
  #subscriptions: readonly Subscription[] = [];

  constructor(selectors: Selectors) {
    this.#selectors = selectors;
  }

  add(key: string, listener: Listener): void {
    if (!this.#listeners.get(key)?.push(listener)) this.#listeners.set(key, [listener]);
  }

  /** `stepsWithCodePaths` is asked only if some rule listens for them. */
  run(root: EstreeNode, visitorKeys: VisitorKeys, stepsWithCodePaths: () => Iterable<Step>): void {
    const keys = [...this.#listeners.keys()];
    this.#subscriptions = [...this.#listeners]
      .filter(([key]) => !CODE_PATH_EVENT.test(key))
      .map(([key, listeners]) => ({ selector: this.#selectors.of(key), listeners }))
      .sort((left, right) => bySpecificity(left.selector, right.selector));
    if (!keys.some((key) => CODE_PATH_EVENT.test(key))) return void this.#walk(root, visitorKeys);
    for (const { target, phase, args } of stepsWithCodePaths()) {
      if (typeof target !== "string") this.#tell(target, phase !== ENTERING);
      else for (const listener of this.#listeners.get(target) ?? []) listener(...args);
    }
  }

  #walk(node: EstreeNode, visitorKeys: VisitorKeys): void {
    this.#tell(node, false);
    for (const key of visitorKeys[node.type] ?? []) {
      const child = node[key] as EstreeNode | (EstreeNode | null)[] | null | undefined;
      if (Array.isArray(child)) for (const each of child) each && this.#walk(each, visitorKeys);
      else if (child) this.#walk(child, visitorKeys);
    }
    this.#tell(node, true);
  }

  #tell(node: EstreeNode, isExit: boolean): void {
    const { type } = node;
    const byType = isExit ? this.#onExit : this.#onEnter;
    let candidates = byType.get(type);
    if (!candidates) {
      candidates = this.#subscriptions.filter(({ selector }) => selector.isExit === isExit && selector.admits(type));
      byType.set(type, candidates);
    }
    for (const { selector, listeners } of candidates) {
      if (selector.text === type || selector.matches(node)) for (const listener of listeners) listener(node);
    }
  }
}

function bySpecificity(left: Selector, right: Selector): number {
  const [conditions, types] = left.specificity;
  return conditions - right.specificity[0] || types - right.specificity[1] || (left.text <= right.text ? -1 : 1);
}
