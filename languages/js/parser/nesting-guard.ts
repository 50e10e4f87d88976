import type * as ChildProcess from "node:child_process";
import { createRequire } from "node:module";
import { lazyPackage } from "../../../analyzer/lazy-package.js";
import { MAX_TREE_DEPTH, refuseDeepNesting } from "../../../analyzer/syntax.js";
import { estimateNesting } from "./nesting-estimate.js";
import type { OxcOptions } from "./oxc.js";

const childProcess = lazyPackage<typeof ChildProcess>("node:child_process");

/** The native parser recurses without a limit, and survives about twice this many levels of the costliest kind. */
const SAFE_NESTING = 2500;

/** Refuses code that would overflow the native stack, which no `catch` can recover from. */
export function assertParserSurvives(code: string, options: OxcOptions): void {
  if (code.length < SAFE_NESTING) return;
  const { brackets, levels } = estimateNesting(code, options.lang.endsWith("x"));
  if (brackets > MAX_TREE_DEPTH) refuseDeepNesting();
  if (levels > SAFE_NESTING && !survivesInAnotherProcess(code, options)) refuseDeepNesting();
}

// A worker's stack is smaller than the main thread's, so what passes here has room to spare anywhere.
const TRIAL = `
  const { Worker } = require("node:worker_threads");
  const [parser, options] = process.argv.slice(1);
  const workerData = [parser, require("node:fs").readFileSync(0, "utf8"), JSON.parse(options)];
  const parse = 'const [parser, code, options] = require("node:worker_threads").workerData; require(parser).parseSync("", code, options);';
  new Worker(parse, { eval: true, workerData, resourceLimits: { stackSizeMb: 3, codeRangeSizeMb: 16 } });
`;

function survivesInAnotherProcess(code: string, options: OxcOptions): boolean {
  const parser = createRequire(import.meta.url).resolve("oxc-parser");
  const { status } = childProcess().spawnSync(process.execPath, ["--eval", TRIAL, parser, JSON.stringify(options)], {
    input: code,
    stdio: ["pipe", "ignore", "ignore"],
  });
  return status === 0;
}
