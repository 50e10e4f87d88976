// Runs a project's own tests and type check before and after all safe fixes, on a copy. After `pnpm build`:
//   pnpm fix-safety                                  zod, whose package holds its sources and tests
//   pnpm fix-safety <folder> [--tsconfig=<file>]… [-- <arguments for its Vitest or Jest>]
// The folder needs its dependencies installed. Its tests are run, so read them first.
import { cpSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { passingTests, typeErrors, withoutEqual } from "./fix-safety/checks.js";
import { applySafeFixes } from "./fix-safety/fixes.js";
import { unpackZod } from "./fix-safety/zod.js";

const separator = process.argv.includes("--") ? process.argv.indexOf("--") : process.argv.length;
const testArguments = process.argv.slice(separator + 1);
const { values, positionals } = parseArgs({
  args: process.argv.slice(2, separator),
  allowPositionals: true,
  options: { tsconfig: { type: "string", multiple: true, default: ["tsconfig.json"] } },
});

const copy = realpathSync(mkdtempSync(join(tmpdir(), "ecotone-fix-safety-")));
try {
  const [folder] = positionals;
  if (folder === undefined) unpackZod(copy);
  else
    cpSync(realpathSync(resolve(process.env.INIT_CWD ?? "", folder)), copy, {
      recursive: true,
      verbatimSymlinks: true,
    });
  process.exitCode = staysWhole() ? 0 : 1;
} finally {
  if (process.env.KEEP) console.log(`The fixed copy is in ${copy}.`);
  else rmSync(copy, { recursive: true });
}

function staysWhole(): boolean {
  const before = { tests: passingTests(copy, testArguments), errors: typeErrors(copy, values.tsconfig) };
  console.log(`Before: ${before.tests.length} tests pass, and there are ${before.errors.length} type errors.`);
  if (before.tests.length === 0) throw new Error("No test passes, so none could show a harmful fix.");

  const { changedFiles, faults } = applySafeFixes(copy);
  console.log(`Safe fixes changed ${changedFiles} files.`);
  return [
    list("rolled-back fixes and crashes", faults),
    list("broken tests", withoutEqual(before.tests, passingTests(copy, testArguments))),
    list("new type errors", withoutEqual(typeErrors(copy, values.tsconfig), before.errors, kindOf)),
  ].every((count) => count === 0);
}

/** Fixes move lines and rename things, so a type error is known by its file and its code. */
function kindOf(error: string): string {
  return error.replace(/\(\d+,\d+\)(: error TS\d+).*/, "$1");
}

function list(title: string, items: readonly string[]): number {
  console.log([`${items.length} ${title}`, ...items].join("\n  "));
  return items.length;
}
