// Compares the type of every call with what TypeScript 5.9 makes of it:
//   pnpm type-agreement <tsconfig>... [--list]
// The project's packages must be installed. With --list, it prints each call on which the two differ.
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ProjectHost } from "../analyzer/project-host.js";
import { installPeers, PEERS } from "../bench/peers.js";
import { parseJs } from "../languages/js/parse.js";
import { fileTypes } from "../languages/js/types/types.js";
import { tryReadText } from "../workspace/files/read.js";

/** The little of TypeScript 5's API that is used here. Its own types are there only once the peers are installed. */
interface Earlier {
  readonly sys: object;
  getParsedCommandLineOfConfigFile(path: string, options: object, host: object): Parsed;
  createProgram(settings: object): { getTypeChecker(): Checker; getSourceFile(path: string): Node & { text: string } };
  isCallExpression(node: Node): boolean;
}

type Parsed = { readonly fileNames: string[]; readonly options: object; readonly projectReferences?: object[] };
type Node = { readonly end: number; getStart(): number; forEachChild(visit: (child: Node) => void): void };
type Checker = {
  getTypeAtLocation(node: Node): object;
  typeToString(type: object, place: undefined, flags: number): string;
};

const NO_TRUNCATION = 1;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { list: { type: "boolean" } } });
if (positionals.length === 0) {
  console.error("Name a tsconfig: pnpm type-agreement <tsconfig>... [--list]");
  process.exit(1);
}
installPeers();
const earlier: Earlier = createRequire(import.meta.url)(join(PEERS, "typescript"));
for (const path of positionals) compare(resolve(process.env.INIT_CWD ?? "", path));

function compare(tsconfig: string): void {
  const { fileNames, options, projectReferences } = earlier.getParsedCommandLineOfConfigFile(tsconfig, {}, earlier.sys);
  const program = earlier.createProgram({ rootNames: fileNames, options, projectReferences });
  const checker = program.getTypeChecker();
  const host = new ProjectHost(dirname(tsconfig), tryReadText);
  const counts = { same: 0, lost: 0, gained: 0, other: 0 };

  for (const path of fileNames.filter((name) => !name.endsWith(".json"))) {
    const source = program.getSourceFile(path);
    const calls = callsIn(source);
    const [file] = parseJs({ path, text: source.text, configuration: {}, host });
    for (const call of file?.nodes("CallExpression") ?? []) {
      const counterpart = calls.get(`${call.start} ${call.end}`);
      if (!file || !counterpart) continue;
      const types = file.get(fileTypes);
      const own = types.checker.typeToString(types.typeOf(call), undefined, NO_TRUNCATION);
      const theirs = checker.typeToString(checker.getTypeAtLocation(counterpart), undefined, NO_TRUNCATION);
      const verdict = verdictOn(own, theirs);
      counts[verdict]++;
      const place = `${relative(host.root, path)}:${source.text.slice(0, call.start).split("\n").length}`;
      if (values.list && verdict !== "same") console.log(`  ${verdict} ${place} ${cut(own)} <> ${cut(theirs)}`);
    }
  }

  const all = counts.same + counts.lost + counts.gained + counts.other;
  console.log(`${tsconfig}: ${((100 * counts.same) / all).toFixed(2)}% of ${all} calls have the same type.`);
  console.log(
    `  ${counts.lost} are any only here, ${counts.gained} only in 5.9, and ${counts.other} differ otherwise.`,
  );
  for (const { message } of host.notices.values()) console.log(`  Notice: ${message}`);
  host.reset();
}

function callsIn(node: Node, calls = new Map<string, Node>()): Map<string, Node> {
  if (earlier.isCallExpression(node)) calls.set(`${node.getStart()} ${node.end}`, node);
  node.forEachChild((child) => void callsIn(child, calls));
  return calls;
}

function verdictOn(own: string, theirs: string): "same" | "lost" | "gained" | "other" {
  if (wordsOf(own) === wordsOf(theirs)) return "same";
  if (own === "any") return "lost";
  return theirs === "any" ? "gained" : "other";
}

/** The two order the members of unions and objects differently, and spell the path of a module differently. */
function wordsOf(type: string): string {
  return String(
    type
      .replace(/import\([^)]*\)/g, "")
      .match(/\w+|\[\]/g)
      ?.sort(),
  );
}

function cut(type: string): string {
  return type.slice(0, 100);
}
