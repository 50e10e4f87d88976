import fc from "fast-check";
import { expect, test, vi } from "vitest";
import lint from "../../cli/commands/lint.js";
import { parsePlainArguments } from "../../cli/flags/plain-arguments.js";
import { runWithYargs } from "../../cli/parse-with-yargs.js";

const ARGUMENTS = [
  ...["src", "a b.js", "007", "true", "help", "-", "--", "--write", "--fix", "--unsafe", "--no-cache", "--write=false"],
  ...["--only=a", "--only=b,c", "--only", "--reporter=json", "--reporter=bad", "--max-diagnostics=none", "--shard=1/2"],
  ...["--max-diagnostics=3", "--no-errors-on-unmatched", "--reason='x'", "--reason=a=b", "--threads=x", "--unknown"],
];

test("whatever is read without yargs is read as yargs reads it", async () => {
  const run = vi.spyOn(lint, "run").mockResolvedValue();
  let compared = 0;
  for (const args of fc.sample(fc.array(fc.constantFrom(...ARGUMENTS), { maxLength: 3 }), { seed: 8, numRuns: 300 })) {
    const declared = lint.flagsFor(args);
    const plain = parsePlainArguments(args, declared);
    if (!plain) continue;
    await runWithYargs(["lint", ...args]);
    const [parsed] = run.mock.lastCall;
    const expected = Object.fromEntries(Object.keys(declared).map((name) => [name, parsed[name]]));
    expect(plain, args.join(" ")).toEqual({ ...expected, paths: parsed.paths ?? [] });
    compared++;
  }
  expect(compared).toBeGreaterThan(80);
});
