import { contains, type Range } from "ecotone";
import type { JsFile, Node, NodeOf } from "ecotone/js";
import { isHeldByDirective, type Lead, type Position, readLead } from "./comments.js";
import { areNamesSorted, compareEntries, type Entry, entryOf, Form, mergedForm } from "./entries.js";
import { areSeparated, type Options } from "./groups.js";
import { leadingBreaks, trailEnd } from "./trivia.js";

/** Neighbouring statements that are sorted among themselves. */
export interface Chunk {
  readonly entries: Entry[];
  /** The comments above the first statement. */
  readonly lead: Lead;
  /** The script that holds it. */
  readonly region: Range;
}

export interface Problems {
  /** The chunks to rewrite. */
  readonly chunks: Chunk[];
  /** The offsets at which a blank line is missing. */
  readonly crowded: number[];
  /** The first statement that is concerned. */
  first: Node | undefined;
}

export function findProblems(file: JsFile, holder: NodeOf<"Program" | "TSModuleBlock">, options: Options): Problems {
  const problems: Problems = { chunks: [], crowded: [], first: undefined };
  for (const region of holder.type === "Program" ? file.regions : [{ start: holder.start + 1, end: holder.end - 1 }]) {
    const statements: readonly Node[] = holder.body;
    checkStatements(
      file,
      statements.filter((each) => contains(region, each)),
      region,
      options,
      problems,
    );
  }
  return problems;
}

function checkStatements(
  file: JsFile,
  statements: readonly Node[],
  region: Range,
  options: Options,
  problems: Problems,
): void {
  const { text } = file;
  const note = (node: Node): void => {
    if (!problems.first || node.start < problems.first.start) problems.first = node;
  };
  let chunk: Chunk | undefined;
  let wasPinned = false;
  for (const [index, node] of statements.entries()) {
    const entry = entryOf(file, node, options);
    if (!entry && !chunk) continue;
    const previous = statements[index - 1];
    const position = positionOf(file, node, previous);
    const after = previous?.end ?? (text.startsWith("#!") && region.start === 0 ? text.search(/[\r\n]/) : region.start);
    const gap = { start: position === "opensFile" ? after : trailEnd(text, after, node.start), end: node.start };
    const breaks = leadingBreaks(text, gap);
    const isNewKind = previous !== undefined && !isDirective(previous) && kindOf(previous) !== kindOf(node);
    if (isNewKind && breaks === 1 && (entry || kindOf(node) === "other")) {
      problems.crowded.push(gap.start);
      note(node);
    }
    if (!entry) {
      chunk = undefined;
      continue;
    }

    const last = chunk?.entries.at(-1);
    const lead = readLead(file, gap, position);
    const isPinned = (!options.sortBareImports && entry.form === Form.bare) || isHeldByDirective(file, entry, lead);
    let fault: Node | undefined;
    if (!chunk || !last || isNewKind || isPinned || wasPinned || lead.stays) {
      chunk = { entries: [], lead, region };
    } else if (compareEntries(last, entry) > 0 || mergedForm(last, entry) !== undefined) {
      fault = chunk.entries[0]?.node;
    } else if (
      options.groups.length > 0 &&
      (areSeparated(last.group, entry.group, options) ? breaks === 1 : breaks > 1)
    ) {
      fault = node;
    }
    chunk.entries.push(entry);
    wasPinned = isPinned;
    if (!areNamesSorted(entry.names, options) || !areNamesSorted(entry.node.attributes, options)) fault ??= node;
    if (!fault) continue;
    note(fault);
    if (problems.chunks.at(-1) !== chunk) problems.chunks.push(chunk);
  }
}

function positionOf(file: JsFile, node: Node, previous: Node | undefined): Position {
  if (node.parent?.type !== "Program" || (previous && !isDirective(previous))) return "followsCode";
  return previous || file.text.startsWith("#!") ? "followsPrologue" : "opensFile";
}

function kindOf({ type }: Node): "import" | "export" | "other" {
  if (type === "ImportDeclaration") return "import";
  return type.includes("Export") ? "export" : "other";
}

function isDirective(node: Node): boolean {
  return node.type === "ExpressionStatement" && typeof node.directive === "string";
}
