import { basename, dirname } from "node:path";
import type { Program } from "typescript/sync";
import { groupBy } from "../../../../analyzer/grouping.js";
import type { Plan } from "../project/plans.js";
import { asCompilerSpells, type Tsconfig } from "../project/tsconfigs.js";

/**
 * Gives the files that `program` may hold for a path that a name resolves to, or else the path. That can be another
 * spelling of it, or for a referenced project the source of an output, or the output of a source.
 */
export function heldFilesOf(program: Program, { referenced }: Plan): (path: string) => readonly string[] {
  const names = new Set<string>(program.getSourceFileNames());
  const byStem = groupBy(referenced.length > 0 ? [...names] : [], stemOf);
  return (path) => {
    if (path === "" || names.has(path)) return [path];
    const alike = byStem.get(stemOf(path)) ?? [];
    const twins = alike.filter((name) =>
      referenced.some((each) => mayEmit(each, name, path) || mayEmit(each, path, name)),
    );
    // A link that was not followed hides which project a path is in.
    const standIns = twins.length === 0 && /\.d\.[cm]?ts$/.test(path) ? alike : twins;
    return [program.getSourceFile(path)?.fileName ?? path, ...standIns];
  };
}

function mayEmit({ files, parsed: { options } }: Tsconfig, source: string, output: string): boolean {
  const directory = options.declarationDir ?? options.outDir ?? asCompilerSpells(dirname(source));
  return files.has(source) && output.startsWith(`${directory}/`);
}

function stemOf(path: string): string {
  return basename(path).replace(/(?:\.d)?\.\w+$/, "");
}
