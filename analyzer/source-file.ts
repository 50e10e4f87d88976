import { dirname, resolve } from "node:path";
import type { Source } from "./host.js";
import { LineIndex } from "./lines.js";
import { bySourceOrder, within } from "./ranges.js";
import type { Service } from "./service.js";
import type { Comment, Range, Syntax, SyntaxNode } from "./syntax.js";

/** The members of the union `Node` whose `type` is `Type`. */
export type OfType<Node extends SyntaxNode, Type extends string> = Extract<Node, { readonly type: Type }>;

/** Parses a source. One with embedded code yields a file for each language in it. */
export type Parser = (source: Source) => readonly SourceFile[];

const NO_NODES: readonly never[] = [];
/** Not a `WeakMap`: V8's minor collections keep its values alive, so every tree would be moved to the old heap. */
const FILE = Symbol("file");

/** A parsed file in one language: its text, tree and comments, and the services computed from them. */
export class SourceFile<Node extends SyntaxNode = SyntaxNode, Dialect = unknown> {
  /** Absolute. */
  readonly path: string;
  /** Without a byte order mark. */
  readonly text: string;
  readonly language: string;
  /** Which variant of the language this is, and the settings that bear on it. */
  readonly dialect: Dialect;
  readonly root: Node;
  /** In source order. */
  readonly comments: readonly Comment[];
  /** The parts of `text` that are in this language: all of it, unless the code is embedded. */
  readonly regions: readonly Range[];
  /** @internal */
  readonly source: Source;
  /** @internal */
  readonly syntax: Syntax<Node, Dialect>;
  readonly #services = new Map<object, unknown>();
  #lines: LineIndex | undefined;

  /** @internal */
  constructor(source: Source, syntax: Syntax<Node, Dialect>) {
    this.path = source.path;
    this.text = source.text;
    this.language = syntax.language;
    this.dialect = syntax.dialect;
    this.root = syntax.root;
    this.comments = syntax.comments;
    this.regions = syntax.regions ?? [{ start: 0, end: source.text.length }];
    this.source = source;
    this.syntax = syntax;
    Object.defineProperty(syntax.root, FILE, { value: this, configurable: true });
  }

  /** The directory of the project's root configuration. */
  get projectRoot(): string {
    return this.source.host.root;
  }

  /** Lines, columns, indentation and the file's line ending. */
  get lines(): LineIndex {
    this.#lines ??= new LineIndex(this.text);
    return this.#lines;
  }

  /** Every node of the given types, in source order. This is a look-up, not a walk. */
  nodes<Type extends Node["type"]>(...types: Type[]): readonly (Node & { readonly type: Type })[] {
    let found: readonly Node[] = NO_NODES;
    for (const type of types) {
      const nodes = this.syntax.nodesByType.get(type);
      if (nodes) found = found.length === 0 ? nodes : found.concat(nodes).sort(bySourceOrder);
    }
    return found as readonly (Node & { readonly type: Type })[];
  }

  /** The nodes of the given types that lie within `range`, in source order. A node lies within itself. */
  nodesIn<Type extends Node["type"]>(range: Range, ...types: Type[]): (Node & { readonly type: Type })[] {
    const found = types.flatMap((type) => within(this.syntax.nodesByType.get(type) ?? NO_NODES, range));
    return (types.length > 1 ? found.sort(bySourceOrder) : found) as (Node & { readonly type: Type })[];
  }

  /** The comments that lie within `range`. */
  commentsIn(range: Range): Comment[] {
    return within(this.comments, range);
  }

  /** The text that `range` covers. */
  slice(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** The value of `service` for this file. */
  get<Value>(service: Service<Value, this>): Value {
    const known = this.#services.get(service);
    if (known !== undefined || this.#services.has(service)) return known as Value;
    const { profiler } = this.source.host;
    const value = profiler
      ? profiler.measure(`service ${service.name}`, () => service.compute(this))
      : service.compute(this);
    this.#services.set(service, value);
    return value;
  }

  /** @internal */
  forgetServices(): void {
    this.#services.clear();
  }

  /** Another file's text, or `undefined` when there is none. A relative path starts from this file's directory. */
  readFile(path: string): string | undefined {
    return this.source.host.readFile(resolve(dirname(this.path), path));
  }
}

/** What every rule sees of `files`, confined or not. */
export function excerptsOf(files: readonly SourceFile[]): SourceFile[] {
  return files.flatMap((file) => file.syntax.excerpts ?? file);
}

/** The file that `node` belongs to. */
export function fileOf(node: SyntaxNode): SourceFile {
  let root = node;
  while (root.parent) root = root.parent;
  const file = (root as { [FILE]?: SourceFile })[FILE];
  if (!file) throw new TypeError("Expected a node of a parsed file. For any other range, use `file.slice(range)`.");
  return file;
}

/** The source text of `node`. */
export function textOf(node: SyntaxNode): string {
  return fileOf(node).slice(node);
}
