import { resolve } from "node:path";
import type { Finding } from "../../../analyzer/finding.js";
import { groupBy } from "../../../analyzer/grouping.js";
import { BiomeError } from "../../../bridges/biome/process.js";
import { type Answer, type Request, runBiome } from "../../../bridges/biome/run.js";
import type { Piece } from "./piece.js";

/** What came of one piece. */
export interface Reply extends Answer {
  readonly piece: Piece;
  /** Biome gave no answer. Only the first piece of such a run has a finding that says so. */
  readonly hasFailed?: boolean;
  readonly ignoredOptions?: readonly string[] | undefined;
}

/** The pieces of one run. */
export type Group = readonly [Piece, ...Piece[]];

/** One kind of question, which Biome is asked about as many pieces at once as can share a run. */
export interface Question {
  /** Completes "These files were not". */
  readonly purpose: string;
  /** Pieces share a run when they have the same Biome and the same text here. */
  keyOf(piece: Piece): string;
  requestFor(group: Group): Omit<Request, "sources">;
}

const MAX_OUTPUT = 2000;

export async function ask(question: Question, pieces: readonly Piece[]): Promise<Reply[]> {
  const replies: Reply[][] = [];
  for (const [project, ofProject] of groupBy(pieces, ({ biome }) => biome.project)) {
    for (const group of groupBy(ofProject, question.keyOf).values()) {
      const request = { ...question.requestFor(group as [Piece]), sources: sourcesOf(group) };
      try {
        const answers = await runBiome(project, request, group);
        replies.push(answers.map((answer, index) => ({ ...answer, piece: group[index] as Piece })));
      } catch (error) {
        const failure = failureOf(error, project.name, question.purpose, group.length);
        replies.push(
          group.map((piece, index) => ({
            piece,
            text: piece.text,
            findings: index === 0 ? [failure] : [],
            hasFailed: true,
          })),
        );
      }
    }
  }
  return replies.flat();
}

function sourcesOf(pieces: readonly Piece[]): string[] {
  return [...new Set(pieces.map(({ biome }) => biome))].flatMap(({ project, files, plugins }) => [
    ...(project.configPath ? [project.configPath] : []),
    ...files,
    ...plugins.map(({ specifier, directory }) => resolve(directory, specifier)),
  ]);
}

function failureOf(error: unknown, name: string, purpose: string, count: number): Finding {
  const cause = error instanceof BiomeError ? error.message : `could not be used: ${(error as Error).message}`;
  const output = error instanceof BiomeError ? error.output.slice(0, MAX_OUTPUT) : "";
  const files = count === 1 ? "This file was" : `This file and ${count - 1} more were`;
  return {
    category: "internalError/biome",
    severity: "error",
    message: `The project's ${name} ${cause}. ${files} not ${purpose}.${output && `\n\n${output}`}`,
    help: 'To do without Biome, set `"biome": { "enabled": false }` in ecotone.json.',
    start: 0,
    end: 0,
    hasNoPlace: true,
  };
}
