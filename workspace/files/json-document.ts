import { isDeepStrictEqual } from "node:util";
import type * as Jsonc from "jsonc-parser";
import { applyEdits, type Edit } from "../../analyzer/edits/edit.js";
import { lazyPackage } from "../../analyzer/lazy-package.js";
import { LineIndex } from "../../analyzer/lines.js";

const jsonc = lazyPackage<typeof Jsonc>("jsonc-parser");

type Node = Jsonc.Node;

/**
 * A JSONC text whose root is an object, and changes to it that leave every other character where it is. `modify` of
 * jsonc-parser lays out the neighbouring lines anew, and parts a member from the comment after it.
 */
export class JsonDocument {
  #text = "";
  #root: Node;
  #lines: LineIndex;

  /** A text without a value, which Biome takes for an empty configuration, gets an empty object. */
  constructor(text: string) {
    const needsBreak = /[^\n]$/.test(text) && text.trim() !== "";
    const { ending } = new LineIndex(text);
    this.#text = treeOf(text) ? text : `${text}${needsBreak ? ending : ""}{}${ending}`;
    this.#root = treeOf(this.#text) as Node;
    this.#lines = new LineIndex(this.#text);
  }

  get text(): string {
    return this.#text;
  }

  has(path: readonly string[]): boolean {
    return this.#nodeAt(path) !== undefined;
  }

  /** `null` counts as absent, as it does in a configuration. */
  get(path: readonly string[]): unknown {
    const node = this.#nodeAt(path);
    return (node && structuredClone(jsonc().getNodeValue(node))) ?? undefined;
  }

  /** Makes the objects on the way too. A new key comes last, unless it `leads`. */
  set(path: readonly string[], value: unknown, { leads = false } = {}): void {
    if (isDeepStrictEqual(this.get(path), value)) return;
    const [outer, key] = [path.slice(0, -1), path.at(-1) as string];
    const [node, parent] = [this.#nodeAt(path), this.#nodeAt(outer)];
    if (node) this.#replace(node, this.#laidOut(value, this.#lines.indentationAt(node.offset)));
    else if (parent?.type !== "object") this.set(outer, { [key]: value });
    else this.#insert(parent, (indentation) => `${JSON.stringify(key)}: ${this.#laidOut(value, indentation)}`, leads);
  }

  /** Adds `item` to the end of a list, unless the list has it. */
  add(path: readonly string[], item: unknown): void {
    const list = this.#nodeAt(path);
    if (list?.type !== "array") this.set(path, [item]);
    else if (!(this.get(path) as unknown[]).some((each) => isDeepStrictEqual(each, item))) {
      this.#insert(list, (indentation) => this.#laidOut(item, indentation), false);
    }
  }

  /** Gives a member another key. Its place and its comments stay. */
  rename(path: readonly string[], key: string): void {
    const name = this.#nodeAt(path)?.parent?.children?.[0];
    if (name) this.#replace(name, JSON.stringify(key));
  }

  /** Of two members with one key, the last counts. */
  #nodeAt(path: readonly string[]): Node | undefined {
    return path.reduce<Node | undefined>((node, key) => {
      const members = node?.type === "object" ? node.children : undefined;
      return members?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
    }, this.#root);
  }

  #insert(container: Node, entryAt: (indentation: string) => string, leads: boolean): void {
    const text = this.#text;
    const [first, last] = [container.children?.[0], container.children?.at(-1)];
    const closing = endOf(container) - 1;
    const contentEnd = text.slice(0, closing).trimEnd().length;
    const outer = this.#lines.indentationAt(container.offset);
    const closesOnOwnLine = text.slice(contentEnd, closing).includes("\n");
    const neighbour = leads ? first : last;
    const opensLine = neighbour !== undefined && text.slice(container.offset, neighbour.offset).includes("\n");
    // The content may end in a line comment, which would swallow an entry on the same line.
    const breaksLine = opensLine || closesOnOwnLine || (!first && container.type === "object");
    const indentation = opensLine
      ? this.#lines.indentationAt(neighbour.offset)
      : outer + (breaksLine ? this.#unit : "");
    const entry = (breaksLine ? `\n${indentation}` : first ? " " : "") + entryAt(indentation);

    if (!last) this.#edit(insertion(contentEnd, breaksLine && !closesOnOwnLine ? `${entry}\n${outer}` : entry));
    else if (leads) this.#edit(insertion(this.#endOfOpening(container, breaksLine), `${entry},`));
    else if (this.#isCommaAt(endOf(last))) this.#edit(insertion(contentEnd, `${entry},`));
    else this.#edit(insertion(endOf(last), ","), insertion(contentEnd, entry));
  }

  /** A line comment after the opening brace is about the whole object, and stays there. */
  #endOfOpening({ offset }: Node, breaksLine: boolean): number {
    const comment = breaksLine ? /^[ \t]*\/\/.*/.exec(this.#text.slice(offset + 1))?.[0] : undefined;
    return offset + 1 + (comment?.length ?? 0);
  }

  #isCommaAt(offset: number): boolean {
    const scanner = jsonc().createScanner(this.#text, true);
    scanner.setPosition(offset);
    scanner.scan();
    return this.#text[scanner.getTokenOffset()] === ",";
  }

  /** An object has a line for each member, and a list of plain values one line in all. */
  #laidOut(value: unknown, indentation: string): string {
    if (typeof value !== "object" || value === null || Object.keys(value).length === 0) return JSON.stringify(value);
    const isList = Array.isArray(value);
    const inner = indentation + this.#unit;
    const entries = Object.entries(value).map(
      ([key, member]) => (isList ? "" : `${JSON.stringify(key)}: `) + this.#laidOut(member, inner),
    );
    if (isList && value.every((item) => typeof item !== "object")) return `[${entries.join(", ")}]`;
    const [opening, closing] = isList ? "[]" : "{}";
    return `${opening}\n${inner}${entries.join(`,\n${inner}`)}\n${indentation}${closing}`;
  }

  get #unit(): string {
    return /^[ \t]+(?=")/m.exec(this.#text)?.[0] ?? "  ";
  }

  #replace(node: Node, text: string): void {
    this.#edit({ start: node.offset, end: endOf(node), text });
  }

  #edit(...edits: Edit[]): void {
    const { ending } = this.#lines;
    const withEndings = edits.map((edit) => ({ ...edit, text: edit.text.replaceAll("\n", ending) }));
    this.#text = applyEdits(this.#text, withEndings);
    this.#root = treeOf(this.#text) as Node;
    this.#lines = new LineIndex(this.#text);
  }
}

function treeOf(text: string): Node | undefined {
  return jsonc().parseTree(text, [], { allowTrailingComma: true });
}

function insertion(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

function endOf({ offset, length }: Node): number {
  return offset + length;
}
