import { readFileSync } from "node:fs";
import type { Finding } from "../../analyzer/finding.js";
import { type BiomeProject, type Command, entriesByFile } from "./batches.js";
import { BiomeError } from "./process.js";
import { type Entry, toFindings } from "./report.js";
import { StandIn } from "./stand-in.js";

export interface Request extends Command {
  /** Whether the flags make Biome rewrite files. It is then given copies. */
  readonly writes?: boolean;
  /** The files that the configuration refers to. */
  readonly sources: readonly string[];
  /** Lists the project's files, if a rule looks into others than the one that it checks. */
  readonly neighbours?: (() => Promise<readonly string[]>) | undefined;
  /** To be followed instead of the project's own. */
  readonly configuration?: object | undefined;
}

export interface Subject {
  readonly path: string;
  /** Without the byte order mark. */
  readonly text: string;
  readonly hasBom: boolean;
  /** Whether the file holds exactly that, in UTF-8. */
  readonly isSaved: boolean;
}

export interface Answer {
  readonly text: string;
  readonly findings: readonly Finding[];
}

const BOM = "\ufeff";

/** What Biome says of each subject, in their order. No file of the project is written. Rejects with a `BiomeError`. */
export async function runBiome(
  project: BiomeProject,
  request: Request,
  subjects: readonly Subject[],
): Promise<Answer[]> {
  const { writes, sources, configuration } = request;
  const answer = ({ text, hasBom }: Subject, entries: Entry[] = [], output = text): Answer => ({
    text: output,
    findings: toFindings(entries, output, hasBom),
  });
  if (!writes && !configuration && subjects.every(({ isSaved }) => isSaved)) {
    const entries = await entriesByFile(
      project,
      request,
      subjects.map(({ path }) => path),
    );
    return subjects.map((subject) => answer(subject, entries.get(subject.path)));
  }

  const texts = new Map(subjects.map(({ path, text, hasBom }) => [path, hasBom ? BOM + text : text]));
  const neighbours = (await request.neighbours?.()) ?? [];
  const standIn = new StandIn({ root: project.root, cwd: project.cwd, sources, texts, neighbours, configuration });
  try {
    standIn.furnish();
    const configPath = configuration ? undefined : project.configPath && standIn.pathOf(project.configPath);
    const likeness = { ...project, root: standIn.pathOf(project.root), cwd: standIn.pathOf(project.cwd), configPath };
    const entries = await entriesByFile(
      likeness,
      request,
      [...texts.keys()].map((path) => standIn.pathOf(path)),
    );
    return subjects.map((subject) => {
      const path = standIn.pathOf(subject.path);
      return answer(subject, entries.get(path), writes ? readFileSync(path, "utf8").replace(/^\ufeff/, "") : undefined);
    });
  } catch (error) {
    throw error instanceof BiomeError ? new BiomeError(error.message, standIn.withOriginalPaths(error.output)) : error;
  } finally {
    standIn.remove();
  }
}
