import { GraphQLError } from "graphql/error/GraphQLError.js";
import { type ASTNode, type DocumentNode, QueryDocumentKeys } from "graphql/language/ast.js";
import { Parser } from "graphql/language/parser.js";
import { TokenKind } from "graphql/language/tokenKind.js";
import type { Source } from "../../analyzer/host.js";
import { bySourceOrder } from "../../analyzer/ranges.js";
import { SourceFile } from "../../analyzer/source-file.js";
import type { Comment, ParseError } from "../../analyzer/syntax.js";
import { linkTree, refusingOverflow } from "../tree.js";
import type { GraphqlFile, Node } from "./nodes.js";

export function parseGraphql(source: Source): GraphqlFile[] {
  return refusingOverflow(() => {
    const { document, errors } = read(source.text);
    const children = new Map<Node, Node[]>();
    const root = Object.assign(adapt(document, children), { start: 0, end: source.text.length });
    const nodesByType = linkTree<Node>(root, (node) => children.get(node) ?? []);
    const syntax = { root, nodesByType, comments: commentsOf(document), errors, isUsable: errors.length === 0 };
    return [new SourceFile<Node, undefined>(source, { language: "graphql", dialect: undefined, ...syntax })];
  });
}

/** Accepts an empty file, `{}` and `()`, which are common while a document is being written. */
class LenientParser extends Parser {
  override many<Item>(open: TokenKind, parseItem: () => Item, close: TokenKind): Item[] {
    return this.any(open, parseItem, close);
  }

  override optionalMany<Item>(open: TokenKind, parseItem: () => Item, close: TokenKind): Item[] {
    return this.peek(open) ? this.any(open, parseItem, close) : [];
  }
}

function read(text: string): { document: DocumentNode; errors: ParseError[] } {
  try {
    return { document: new LenientParser(text).parseDocument(), errors: [] };
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    const start = error.positions?.[0] ?? 0;
    const message = error.message.replace("Syntax Error: ", "");
    return { document: read("").document, errors: [{ start, end: Math.min(start + 1, text.length), message }] };
  }
}

function adapt(original: ASTNode, childrenByNode: Map<Node, Node[]>): Node {
  const { kind, loc, ...fields } = original;
  const node: Record<string, unknown> = { type: kind, start: loc?.start, end: loc?.end, parent: null };
  const childKeys: readonly string[] = QueryDocumentKeys[kind];
  const children: Node[] = [];
  const adaptChild = (child: ASTNode): Node => {
    const adapted = adapt(child, childrenByNode);
    children.push(adapted);
    return adapted;
  };
  for (const key of new Set([...Object.keys(fields), ...childKeys])) {
    const field = (fields as Record<string, ASTNode | ASTNode[] | undefined>)[key];
    const name = key === "type" ? "typeReference" : key;
    if (!childKeys.includes(key)) node[name] = field;
    else if (Array.isArray(field)) node[name] = field.map(adaptChild);
    // The keys of lists are plurals.
    else node[name] = field ? adaptChild(field) : key.endsWith("s") && key !== "alias" ? [] : undefined;
  }
  const adapted = node as unknown as Node;
  childrenByNode.set(adapted, children.sort(bySourceOrder));
  return adapted;
}

function commentsOf(document: DocumentNode): Comment[] {
  const comments: Comment[] = [];
  for (let token = document.loc?.startToken ?? null; token; token = token.next) {
    const { kind, start, end, value } = token;
    if (kind === TokenKind.COMMENT) comments.push({ type: "Line", start, end, value });
  }
  return comments;
}
