import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join, relative } from "node:path";

/** Jest's report, which Vitest writes too. */
interface TestReport {
  readonly testResults: readonly {
    readonly name: string;
    readonly assertionResults: readonly { readonly fullName: string; readonly status: string }[];
  }[];
}

const TEST_RUNNERS = { vitest: ["run", "--reporter=json", "--coverage.enabled=false"], jest: ["--json", "--ci"] };

/** The file and name of each test that passes. */
export function passingTests(project: string, extraArguments: readonly string[]): string[] {
  const runner = Object.entries(TEST_RUNNERS).find(([name]) => existsSync(binaryOf(project, name)));
  if (!runner) throw new Error("The project has neither Vitest nor Jest installed.");
  const [name, ownArguments] = runner;
  const path = join(project, "node_modules", ".test-report.json");
  rmSync(path, { force: true });
  const { stderr } = run(project, name, [...ownArguments, `--outputFile=${path}`, ...extraArguments]);
  if (!existsSync(path)) throw new Error(`${name} wrote no report.\n${stderr}`);

  const { testResults } = JSON.parse(readFileSync(path, "utf8")) as TestReport;
  return testResults.flatMap(({ name: file, assertionResults }) =>
    assertionResults
      .filter(({ status }) => status === "passed")
      .map(({ fullName }) => `${relative(project, file)}: ${fullName}`),
  );
}

/** The first line of each error of the project's own `tsc`. */
export function typeErrors(project: string, tsconfigs: readonly string[]): string[] {
  return tsconfigs.flatMap((tsconfig) => {
    const { status, stdout, stderr } = run(project, "tsc", ["--project", tsconfig, "--noEmit", "--pretty", "false"]);
    const errors = stdout.split("\n").filter((line) => /^\S.*\(\d+,\d+\): error TS/.test(line));
    // After a fault in its options or in syntax, tsc checks no types.
    const isBlind = errors.every((line) => line.startsWith(tsconfig) || /error TS1\d{3}:/.test(line));
    if (status !== 0 && isBlind) throw new Error(`tsc could not check ${tsconfig}.\n${stdout}${stderr}`);
    return errors;
  });
}

/** What is left of `items` once each of `others` has cancelled one that has its key. */
export function withoutEqual(
  items: readonly string[],
  others: readonly string[],
  keyOf: (item: string) => string = (item) => item,
): string[] {
  const counts = new Map<string, number>();
  const count = (item: string, change: number): number => {
    const total = (counts.get(keyOf(item)) ?? 0) + change;
    counts.set(keyOf(item), total);
    return total;
  };
  for (const other of others) count(other, 1);
  return items.filter((item) => count(item, -1) < 0);
}

function run(project: string, name: string, args: readonly string[]): SpawnSyncReturns<string> {
  // Under CI, a test runner writes no snapshot that the second run would then be held to.
  const env = { ...process.env, CI: "true" };
  const result = spawnSync(binaryOf(project, name), args, { cwd: project, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (result.error) throw new Error(`The project's ${name} did not run: ${result.error.message}`);
  return result;
}

function binaryOf(project: string, name: string): string {
  return join(project, "node_modules", ".bin", name);
}
