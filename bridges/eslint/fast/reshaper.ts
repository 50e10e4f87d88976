import type { Estree, EstreeNode } from "../../../languages/js/parser/estree.js";
import type { Locator } from "../locator.js";
import type { Model } from "./model.js";

const ENTITY = /&(?:#\d+|#x[\da-fA-F]+|[\da-zA-Z]+);/g;

/** Gives the trees of Ecotone's parser the shape of a model's. */
export class Reshaper {
  readonly #model: Model;
  /** Whether a program takes in the comments before its first statement, and those after its last. */
  readonly #reach: readonly [before: boolean, after: boolean];
  readonly #entities = new Map<string, string>();

  constructor(model: Model) {
    this.#model = model;
    const [start, end] = model.parse(" a; ").range;
    this.#reach = [start === 0, end === 4];
  }

  /** False when the model would have made another tree of the text, or none. */
  reshape({ program, comments }: Estree, text: string, locator: Locator): boolean {
    const body = program.body as EstreeNode[];
    const hashbang = program.hashbang as EstreeNode | null;
    const [before, after] = this.#reach;
    const [first, last] = [body[0], body.at(-1)] as [EstreeNode, EstreeNode];
    program.range = [before ? 0 : first.start, after ? text.length : last.end];
    program.sourceType = this.#model.sourceType;
    program.comments = hashbang ? [{ ...hashbang, type: "Line" }, ...comments] : comments;
    for (const comment of program.comments as EstreeNode[]) locator.locate(comment);
    return this.#visit(program, null, text, locator);
  }

  #visit(node: EstreeNode, parent: EstreeNode | null, text: string, locator: Locator): boolean {
    const keys = this.#model.visitorKeys[node.type];
    if (!keys || !this.#model.mend(node, text)) return false;
    // Parsers differ in what they make of an escape in a name.
    if (node.type === "Identifier" && !text.startsWith(node.name as string, node.start)) return false;
    if (node.type === "PrivateIdentifier" && !text.startsWith(node.name as string, node.start + 1)) return false;
    locator.locate(node);
    node.parent = parent;
    if (node.type === "Literal" && node.regex) restoreFlags(node);
    if (node.type === "JSXText") node.value = this.#decode(node.value as string);
    if (node.type === "JSXAttribute") this.#decodeAttribute(node.value as EstreeNode | null);
    for (const key of keys) {
      const child = node[key] as EstreeNode | (EstreeNode | null)[] | null | undefined;
      if (!Array.isArray(child)) {
        if (child && !this.#visit(child, node, text, locator)) return false;
      } else for (const each of child) if (each && !this.#visit(each, node, text, locator)) return false;
    }
    return true;
  }

  #decodeAttribute(value: EstreeNode | null): void {
    if (value?.type === "Literal") value.value = this.#decode(value.value as string);
  }

  #decode(text: string): string {
    return text.replace(ENTITY, (entity) => {
      const known = this.#entities.get(entity) ?? this.#askModel(entity);
      this.#entities.set(entity, known);
      return known;
    });
  }

  #askModel(entity: string): string {
    const [statement] = this.#model.parse(`<a>${entity}</a>`).body as { expression: { children: EstreeNode[] } }[];
    return statement?.expression.children[0]?.value as string;
  }
}

/** Ecotone's parser sorts them. */
function restoreFlags({ regex, raw }: EstreeNode): void {
  (regex as { flags: string }).flags = String(raw).slice(String(raw).lastIndexOf("/") + 1);
}
