import type { EstreeNode } from "../../../languages/js/parser/estree.js";
import type { VisitorKeys } from "../api.js";

export interface Esquery {
  parse(text: string): Query;
  matches(node: EstreeNode, query: Query, ancestry: readonly EstreeNode[], options: object): boolean;
}

interface Query {
  readonly type: string;
  readonly value?: unknown;
  readonly name?: string;
  readonly left?: Query;
  readonly right?: Query;
  readonly selectors?: readonly Query[];
}

/** What a rule listens for. */
export interface Selector {
  readonly text: string;
  readonly isExit: boolean;
  /** How many conditions it has, and how many types it names. The less specific of two is called first. */
  readonly specificity: readonly [conditions: number, types: number];
  /** False where no node of that type can match. */
  admits(type: string): boolean;
  matches: Test;
}

type Test = (node: EstreeNode) => boolean;

const CONDITIONS = ["attribute", "field", "nth-child", "nth-last-child"];
const NO_ANCESTORS: readonly EstreeNode[] = [];

/** Turns selectors into functions. esquery would take its own query apart, and copy the ancestors, at every node. */
export class Selectors {
  readonly #esquery: Esquery;
  readonly #options: object;
  /** By their names in lower case. */
  readonly #types: ReadonlyMap<string, string>;
  readonly #known = new Map<string, Selector>();

  constructor(esquery: Esquery, visitorKeys: VisitorKeys, matchClass: unknown) {
    this.#esquery = esquery;
    this.#options = { visitorKeys, matchClass };
    this.#types = new Map(Object.keys(visitorKeys).map((type) => [type.toLowerCase(), type]));
  }

  of(text: string): Selector {
    const known = this.#known.get(text);
    if (known) return known;
    const query = this.#esquery.parse(text.replace(/:exit$/, ""));
    const parts = partsOf(query);
    const count = (types: readonly string[]): number => parts.filter(({ type }) => types.includes(type)).length;
    const selector: Selector = {
      text,
      isExit: text.endsWith(":exit"),
      specificity: [count(CONDITIONS), count(["identifier"])],
      admits: (type) => admits(query, type),
      matches: this.#compile(query),
    };
    this.#known.set(text, selector);
    return selector;
  }

  #compile(query: Query): Test {
    const [left, right] = [query.left, query.right].map((side) => side && this.#compile(side)) as [Test, Test];
    const tests = (query.selectors ?? []).map((each) => this.#compile(each));
    switch (query.type) {
      case "identifier":
        return this.#hasType(String(query.value));
      case "compound":
        return (node) => tests.every((test) => test(node));
      case "matches":
        return (node) => tests.some((test) => test(node));
      case "not":
        return (node) => !tests.some((test) => test(node));
      case "child":
        return (node) => Boolean(node.parent) && right(node) && left(node.parent as EstreeNode);
      case "descendant":
        return (node) => right(node) && hasAncestor(node, left);
      case "attribute":
        return (node) => this.#esquery.matches(node, query, NO_ANCESTORS, this.#options);
      default:
        return (node) => this.#esquery.matches(node, query, ancestorsOf(node), this.#options);
    }
  }

  #hasType(name: string): Test {
    const type = this.#types.get(name.toLowerCase()) ?? name;
    if (type !== name) throw new Error(`Only ESLint itself knows whether \`${name}\` stands for \`${type}\`.`);
    return (node) => node.type === type;
  }
}

function admits(query: Query, type: string): boolean {
  if (query.type === "identifier") return query.value === type;
  if (query.type === "class" && query.name === "function")
    return /^(?:Arrow)?Function(?:Declaration|Expression)$/.test(type);
  if (query.type === "matches") return query.selectors?.some((each) => admits(each, type)) ?? true;
  if (query.type === "compound") return query.selectors?.every((each) => admits(each, type)) ?? true;
  return query.right ? admits(query.right, type) : true;
}

/** What is within `:has` does not make a selector more specific. */
function partsOf(query: Query): Query[] {
  const inner = query.type === "has" ? [] : [query.left ?? [], query.right ?? [], query.selectors ?? []].flat();
  return [query, ...inner.flatMap(partsOf)];
}

function hasAncestor(node: EstreeNode, test: Test): boolean {
  for (let above = node.parent as EstreeNode | null; above; above = above.parent as EstreeNode | null) {
    if (test(above)) return true;
  }
  return false;
}

function ancestorsOf(node: EstreeNode): EstreeNode[] {
  const ancestors: EstreeNode[] = [];
  for (let above = node.parent as EstreeNode | null; above; above = above.parent as EstreeNode | null)
    ancestors.push(above);
  return ancestors;
}
