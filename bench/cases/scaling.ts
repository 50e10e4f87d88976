import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { analyze } from "../../analyzer/analyze.js";
import { fixSource } from "../../analyzer/fixes/fix-loop.js";
import { ProjectHost } from "../../analyzer/project-host.js";
import type { Rule } from "../../analyzer/rule.js";
import { activate, RuleSet } from "../../analyzer/rule-set.js";
import { fileTypeOf } from "../../languages/file-types.js";
import { builtinPlugins } from "../../rules/registry.generated.js";
import { ROOT } from "../projects.js";

/** A text in any size. */
interface Shape {
  readonly name: string;
  readonly extension: string;
  text(size: number): string;
}

const LIMIT = 12;
/** Stands for the time that any run takes, so that a rule's microseconds cannot make a ratio. */
const FLOOR_MILLISECONDS = 10;

const nested = (name: string, open: string, core: string, close: string, extension = "tsx"): Shape => ({
  name: `nested ${name}`,
  extension,
  text: (size) => `${open.repeat(size * 40)}${core}${close.repeat(size * 40)}\n`,
});

const DEEP: Readonly<Record<string, readonly Shape[]>> = {
  js: [
    nested("conditions", "if (a) { let b = a; ", "f(b);", "}"),
    nested("callbacks", "f((a) => ", "a", ")"),
    nested("operators", "a && b + ", "c", ""),
    nested("method calls", "", "a", ".map(b)"),
    nested("conditionals", "a ? b : ", "c", ""),
    nested("elements", '<div a="b">', "{c}", "</div>"),
  ],
  css: [nested("rules", "a { color: red; ", "", "}", "css")],
  json: [nested("objects", '{"b": 1, "a": ', "1", "}", "json")],
  graphql: [nested("selections", "{ b a ", "", "}", "graphql")],
};

/** In this process: each rule alone, with its fixes, on its own invalid spec repeated and on deeply nested code. */
export async function benchScaling(): Promise<void> {
  const rules = builtinPlugins.flatMap(({ name: group, rules }) => rules.map((rule) => ({ group, rule })));
  const local = rules.filter(({ rule }) => !rule.query.spansFiles && !rule.domains?.includes("types"));
  const results: { label: string; ratio: number }[] = [];
  for (const { group, rule } of local.filter(({ rule }) => new RegExp(process.env.RULES ?? "").test(rule.name))) {
    for (const shape of [...(await repeatedSpec(group, rule)), ...(DEEP[rule.query.language] ?? [])]) {
      const ratioOnce = async (): Promise<number> => (await time(rule, shape, 10)) / (await time(rule, shape, 1));
      // A first measurement includes compiling the rule, and whatever else the machine was doing.
      let ratio = await ratioOnce();
      for (let retry = 0; retry < 3 && ratio > LIMIT * 0.75; retry++) ratio = Math.min(ratio, await ratioOnce());
      results.push({ label: `${rule.name}, ${shape.name}`, ratio });
    }
  }

  results.sort((left, right) => right.ratio - left.ratio);
  const over = results.filter(({ ratio }) => ratio > LIMIT).length;
  console.log(
    `\nTen times the input: ${over} of ${results.length} pairs of rule and shape take over ${LIMIT} times as long`,
  );
  for (const { label, ratio } of results.slice(0, over + 3)) console.log(`  ${ratio.toFixed(1).padStart(6)}  ${label}`);
}

async function repeatedSpec(group: string, { name, query }: Rule): Promise<Shape[]> {
  const folder = join(ROOT, "tests", "specs", group, name);
  const extensions = query.language === "js" ? "[cm]?[jt]sx?" : query.language === "json" ? "jsonc?" : query.language;
  const spec =
    existsSync(folder) &&
    readdirSync(folder)
      .sort()
      .findLast((each) => new RegExp(`^invalid\\.(?:${extensions})$`).test(each));
  if (!spec) return [];
  const text = readFileSync(join(folder, spec), "utf8").replace(/^#!.*/, "");
  const copies = (size: number): string[] => Array(size * Math.ceil(4000 / text.length)).fill(text);
  const repeat = (size: number): string =>
    query.language === "json" ? `[${copies(size).join(",")}]` : copies(size).join("\n");
  return [{ name: "its spec repeated", extension: spec.slice("invalid.".length), text: repeat }];
}

async function time(rule: Rule, shape: Shape, size: number): Promise<number> {
  const path = `/scaling/input.${shape.extension}`;
  const parse = await fileTypeOf(path)?.loadParser();
  if (!parse) throw new Error(`There is no parser for ${path}.`);
  const source = {
    path,
    text: shape.text(size),
    configuration: {},
    host: new ProjectHost("/scaling", () => undefined),
  };
  const rules = new RuleSet([activate(rule, `lint/any/${rule.name}`)], {
    statusOf: () => "notRun",
    nearest: () => undefined,
  });

  const start = performance.now();
  // Nested fixes take a pass for each level, up to the cap.
  if (rule.fixKind && !shape.name.startsWith("nested")) fixSource(source, parse, rules, { upTo: "unsafe" });
  else analyze(parse(source), rules, { wantsFix: () => true });
  return performance.now() - start + FLOOR_MILLISECONDS;
}
