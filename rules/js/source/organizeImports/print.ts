import { indentationOf, keptComments, type Range } from "ecotone";
import { findToken, type JsFile, type Node } from "ecotone/js";
import type { Chunk } from "./chunks.js";
import { compareEntries, type Entry, Form, mergedForm } from "./entries.js";
import { areSeparated, type Options } from "./groups.js";
import { type Item, joinLists, printList, readList, sortList } from "./lists.js";
import { endsInLineComment, trailEnd } from "./trivia.js";

/** A statement taken apart, in the order of its text. */
interface Piece extends Entry {
  readonly gap: string;
  readonly comments: string;
  /** The code up to the first name in braces. Without braces, up to the clause. */
  readonly head: string;
  readonly items: readonly Item[];
  readonly tail: string;
  readonly trail: string;
}

/** The organized text of a chunk, and the range that it replaces. */
export function printChunk(file: JsFile, chunk: Chunk, options: Options): { range: Range; text: string } {
  const first = (chunk.entries[0] as Entry).node;
  const { start, stays } = chunk.lead;
  const newLine = `\n${indentationOf(first)}`;

  let end = start;
  const pieces = chunk.entries.map((entry): Piece => {
    const before = file.text.slice(end, entry.node.start);
    const comments = before.trimStart();
    end = trailEnd(file.text, entry.end, chunk.region.end);
    const gap = before.slice(0, before.length - comments.length);
    return { ...entry, ...takeApart(file, entry, options), gap, comments, trail: file.text.slice(entry.end, end) };
  });

  pieces.sort(compareEntries);
  const moved = new Set(pieces.map(({ node }) => node).filter((node, index) => node !== chunk.entries[index]?.node));
  const sorted = mergeAll(file, pieces, options);
  // Below a comment that stays in place, the new first statement keeps its blank lines.
  const firstGap = ({ gap }: Piece): string => {
    if (stays === "header") return gap;
    return stays !== "detached" || !gap.endsWith("\n") ? "" : gap.replace(/^\r?\n/, "");
  };
  const lines = sorted.map((piece, index) => {
    const previous = sorted[index - 1];
    const hasMoved = moved.has(piece.node);
    const gap = previous ? gapBetween(previous, piece, hasMoved, newLine, options) : firstGap(piece);
    return gap + piece.comments + printList(piece.head, piece.items, piece.tail) + piece.trail;
  });
  const last = sorted.at(-1) as Piece;
  const needsBreak = /\S/.test(file.text.charAt(end)) && (endsInLineComment(last.trail) || !last.tail.endsWith(";"));
  return { range: { start, end }, text: lines.join("") + (needsBreak && end < chunk.region.end ? newLine : "") };
}

function takeApart(
  file: JsFile,
  { node, end, names, form }: Entry,
  options: Options,
): Pick<Piece, "head" | "items" | "tail"> {
  const hasBraces = form === Form.namedType || form >= Form.defaultAndNamed;
  const clauseStart = (node.type === "ImportDeclaration" ? (node.specifiers[0] ?? node) : node).start;
  const { range, items } = hasBraces
    ? readList(file, node, names)
    : { range: { start: clauseStart, end: clauseStart }, items: [] };
  let tail = file.text.slice(range.end, end);
  if (node.source && node.attributes.length > 1) {
    const list = readList(file, { start: node.source.end, end }, node.attributes);
    tail = printList(
      file.text.slice(range.end, list.range.start),
      sortList(list.items, options),
      file.text.slice(list.range.end, end),
    );
  }
  return { head: file.text.slice(node.start, range.start), items: sortList(items, options), tail };
}

/** Without groups, a blank line stays only above a statement that keeps its place. */
function gapBetween(previous: Piece, piece: Piece, hasMoved: boolean, newLine: string, options: Options): string {
  const gap = piece.gap.includes("\n") ? piece.gap : newLine;
  if (options.groups.length === 0 && !hasMoved) return gap;
  const single = gap.slice(gap.lastIndexOf("\n"));
  if (!areSeparated(previous.group, piece.group, options)) return single;
  return gap.indexOf("\n") === gap.lastIndexOf("\n") ? `\n${single}` : gap;
}

/** Works from the end, so that a default import joins named ones rather than a namespace. */
function mergeAll(file: JsFile, pieces: readonly Piece[], options: Options): Piece[] {
  const merged: Piece[] = [];
  for (const piece of pieces.toReversed()) {
    const next = merged.at(-1);
    const form = next && mergedForm(piece, next);
    if (next && form !== undefined) merged[merged.length - 1] = { ...merge(file, piece, next, options), form };
    else merged.push(piece);
  }
  return merged.reverse();
}

function merge(file: JsFile, left: Piece, right: Piece, options: Options): Piece {
  const [kept, dropped] = left.form === Form.default ? [right, left] : [left, right];
  const comments = left.comments + right.comments + shellComments(file, dropped);
  const trail = left.trail.trim() ? mergeTrails(left.trail, right.trail) : right.trail;
  const piece = { ...kept, gap: left.gap, comments, trail };
  if (dropped.form !== Form.default) return { ...piece, items: joinLists(left.items, right.items, options) };

  const name = file.slice(firstSpecifier(dropped));
  const clause =
    kept.form === Form.named ? (findToken(file, kept.node, "{") as Range).start - kept.node.start : kept.head.length;
  const head = `${kept.head.slice(0, clause).replace(/(?<=import)$/, " ")}${name}, ${kept.head.slice(clause)}`;
  return { ...piece, head };
}

function mergeTrails(left: string, right: string): string {
  return right.trim() && endsInLineComment(left) ? `${left}\n${right.trimStart()}` : left + (right.trim() ? right : "");
}

/** The comments inside a statement that do not move with one of its names. */
function shellComments(file: JsFile, { start, end, head, tail }: Piece): string {
  const before = { start, end: start + head.length };
  return keptComments(file, before) + keptComments(file, { start: end - tail.length, end });
}

function firstSpecifier({ node }: Piece): Node {
  return (node.type === "ImportDeclaration" && node.specifiers[0]) || node;
}
