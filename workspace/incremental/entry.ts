import type { Fix } from "../../analyzer/finding.js";
import type { Trace } from "../footprint/footprint.js";
import type { Dependency, Diagnostic, SeverityCounts, TextResult } from "../result.js";
import type { NotebookContents } from "./notebook.js";
import { StringTable } from "./string-table.js";

/** What is kept of one file. Numbers stand for texts in the `StringTable`, since most of them repeat. */
export interface Entry {
  stamp: string;
  readonly hash: string;
  readonly settings: number;
  /** The JSON of the `Dependency` list of the files that it read, which neighbouring files share. */
  readonly reads: number;
  /** The JSON of each `Dependency` on a service. */
  readonly answers: readonly number[];
  /** The JSON of its `Notice` list. */
  readonly notices: number;
  readonly result: Omit<TextResult, "diagnostics" | "output">;
  readonly counts: SeverityCounts;
  /** The JSON of its `PackedDiagnostic` list. Most are only counted, and never parsed. */
  readonly diagnostics: string;
  /** The fix and help of the diagnostics that have been shown, by `keyOf`. */
  shown?: Record<string, { readonly fix?: Fix; readonly help?: string }>;
}

/** All that a cache holds. */
export interface CacheContents {
  readonly build: string;
  readonly baseline: Dependency;
  /** What the plugins have loaded and read, with paths from the root. */
  readonly traces: readonly Trace[];
  readonly notebook: NotebookContents;
  readonly strings: readonly string[];
  /** How many strings there were when the unused ones were last dropped. */
  readonly usedStrings: number;
  readonly entries: Readonly<Record<string, Entry>>;
}

/** The JSON of its wording, then its offsets, lines and columns if it has a place. */
export type PackedDiagnostic = readonly [wording: number, ...place: number[]];

export function pack({ start, end, from, to, ...wording }: Diagnostic, table: StringTable): PackedDiagnostic {
  const id = table.idOf(JSON.stringify(wording));
  return from && to ? [id, start as number, end as number, from.line, from.column, to.line, to.column] : [id];
}

export function unpack(packed: PackedDiagnostic, wording: Diagnostic): Diagnostic {
  if (packed.length === 1) return wording;
  const { category, severity, message, why, help, fix, suggestions, details, suppressAt } = wording;
  const from = { line: packed[3] as number, column: packed[4] as number };
  const to = { line: packed[5] as number, column: packed[6] as number };
  return {
    category,
    severity,
    message,
    why,
    help,
    fix,
    suggestions,
    details,
    suppressAt,
    start: packed[1],
    end: packed[2],
    from,
    to,
  };
}

/** The same entries with a table that holds only the texts that they use. */
export function compacted(
  entries: Iterable<[string, Entry]>,
  from: StringTable,
): Pick<CacheContents, "strings" | "usedStrings" | "entries"> {
  const table = new StringTable();
  const carry = (id: number): number => table.idOf(from.strings[id] as string);
  const carried = Array.from(entries, ([name, entry]): [string, Entry] => {
    const diagnostics = (JSON.parse(entry.diagnostics) as PackedDiagnostic[]).map((each) =>
      each.with(0, carry(each[0])),
    );
    return [
      name,
      {
        ...entry,
        settings: carry(entry.settings),
        reads: carry(entry.reads),
        answers: entry.answers.map(carry),
        notices: carry(entry.notices),
        diagnostics: JSON.stringify(diagnostics),
      },
    ];
  });
  return { strings: table.strings, usedStrings: table.strings.length, entries: Object.fromEntries(carried) };
}
