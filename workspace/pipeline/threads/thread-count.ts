import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isJsPath } from "../../../languages/js/dialect.js";
import { addressSpaceLimit } from "../../address-space.js";
import type { FileSettings } from "../../configuration/project.js";

/** A thread starts cold and compiles all the code again, which takes about as long as this much source does. */
const BYTES_PER_THREAD = 3_000_000;
/** V8's compiler and collector keep a second core busy for a while, so on few cores a thread needs more work to pay. */
const BYTES_PER_THREAD_ON_FEW_CORES = 8_000_000;
/** ESLint's rules take ten times as long for each byte, and its plugins take a thread longer to load. */
const WEIGHT_OF_ESLINT = 5;
const MAX_THREADS = 8;
const SAMPLE_SIZE = 64;

export function chooseThreadCount(files: ReadonlyMap<string, FileSettings>, wanted?: number): number {
  const count = wanted ? Math.min(wanted, files.size) : usefulCount(files);
  return count > 1 ? Math.min(count, countThatFits()) : 1;
}

/** The main thread may take 3.5 GB with the formatter. */
function countThatFits(): number {
  return Math.max(1, Math.floor(addressSpaceLimit() - 2.5));
}

function usefulCount(files: ReadonlyMap<string, FileSettings>): number {
  if (files.size < SAMPLE_SIZE / 2) return 1;
  // Workers would only hand these files back.
  const isSureToSpanFiles = ({ all }: FileSettings): unknown => all?.rules.some(({ rule }) => rule.query.spansFiles);
  if ([...new Set(files.values())].some(isSureToSpanFiles)) return 1;

  const cores = availableParallelism();
  const share = cores > 2 ? BYTES_PER_THREAD : BYTES_PER_THREAD_ON_FEW_CORES;
  const usesEslint = [...new Set(files.values())].some(({ eslint }) => eslint);
  const paths = [...files.keys()];
  const work = usesEslint ? estimateBytes(paths.filter(isJsPath)) * WEIGHT_OF_ESLINT : estimateBytes(paths);
  return Math.max(1, Math.min(cores, MAX_THREADS, Math.floor(work / share)));
}

function estimateBytes(paths: readonly string[]): number {
  const step = Math.ceil(paths.length / SAMPLE_SIZE);
  const sample = paths.filter((_, index) => index % step === 0);
  return step * sample.reduce((total, path) => total + sizeOf(path), 0);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0;
  }
}
