import { contains, type Range } from "ecotone";
import type { JsFile, Node, NodeOf } from "ecotone/js";
import { areNamesSorted, compareEntries, type Entry, entryOf, Form, mergedForm } from "./entries.js";
import { areSeparated, type Options } from "./groups.js";
import { leadingBreaks, trailEnd } from "./trivia.js";

/** Neighbouring statements that are sorted among themselves. */
export interface Chunk {
  readonly entries: Entry[];
  /** Where the whitespace and comments before the first statement start. */
  readonly start: number;
  /** The script that holds it. */
  readonly region: Range;
  readonly opensFile: boolean;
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
  for (const [index, node] of statements.entries()) {
    const entry = entryOf(node, options);
    if (!entry && !chunk) continue;
    const previous = statements[index - 1];
    const opensFile = !previous && node.parent?.type === "Program" && !text.startsWith("#!");
    const after = previous?.end ?? (text.startsWith("#!") && region.start === 0 ? text.search(/[\r\n]/) : region.start);
    const lead = { start: opensFile ? after : trailEnd(text, after, node.start), end: node.start };
    const breaks = leadingBreaks(text, lead);
    const isNewKind = previous !== undefined && !isDirective(previous) && kindOf(previous) !== kindOf(node);
    if (isNewKind && breaks === 1 && (entry || kindOf(node) === "other")) {
      problems.crowded.push(lead.start);
      note(node);
    }
    if (!entry) {
      chunk = undefined;
      continue;
    }

    const last = chunk?.entries.at(-1);
    const isPinned = !options.sortBareImports && (entry.form === Form.bare || last?.form === Form.bare);
    let fault: Node | undefined;
    if (!chunk || !last || isNewKind || isPinned || detachedEnd(file, lead) !== undefined) {
      chunk = { entries: [], start: lead.start, region, opensFile };
    } else if (compareEntries(last, entry) > 0 || mergedForm(last, entry) !== undefined) {
      fault = chunk.entries[0]?.node;
    } else if (
      options.groups.length > 0 &&
      (areSeparated(last.group, entry.group, options) ? breaks === 1 : breaks > 1)
    ) {
      fault = node;
    }
    chunk.entries.push(entry);
    if (!areNamesSorted(entry.names, options) || !areNamesSorted(entry.node.attributes, options)) fault ??= node;
    if (!fault) continue;
    note(fault);
    if (problems.chunks.at(-1) !== chunk) problems.chunks.push(chunk);
  }
}

/** The end of the last comment in `lead` that has a blank line below it. */
export function detachedEnd(file: JsFile, lead: Range): number | undefined {
  if (lead.end - lead.start < 4) return undefined;
  return file.commentsIn(lead).findLast(({ end }) => leadingBreaks(file.text, { start: end, end: lead.end }) > 1)?.end;
}

function kindOf({ type }: Node): "import" | "export" | "other" {
  if (type === "ImportDeclaration") return "import";
  return type.includes("Export") ? "export" : "other";
}

function isDirective(node: Node): boolean {
  return node.type === "ExpressionStatement" && typeof node.directive === "string";
}
