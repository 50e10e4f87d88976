import { defineService } from "ecotone";
import type { JsFile } from "ecotone/js";
import { parseJsonc } from "ecotone/json";
import { projectPathOf } from "../../shared/project-path.js";

/** The patterns for variables in the `turbo.json` files above this one. `undefined` outside a Turborepo. */
export const turboPatterns = defineService(function turboPatterns(file: JsFile): string[] | undefined {
  let patterns: string[] | undefined;
  const depth = projectPathOf(file).split("/").length;
  for (let up = 0; up < depth; up++) {
    const directory = "../".repeat(up);
    const text = file.readFile(`${directory}turbo.json`) ?? file.readFile(`${directory}turbo.jsonc`);
    if (text !== undefined) patterns = [...(patterns ?? []), ...patternsIn(Object(parseJsonc(text)))];
  }
  return patterns;
});

/** Whether a pattern names the variable, and none that starts with `!` does. */
export function isDeclared(name: string, patterns: readonly string[]): boolean {
  const matching = patterns.filter((pattern) => matches(name, pattern.replace(/^!/, "")));
  return matching.length > 0 && !matching.some((pattern) => pattern.startsWith("!"));
}

function matches(name: string, pattern: string): boolean {
  if (!pattern.includes("*")) return name === pattern;
  return new RegExp(`^${pattern.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`).test(name);
}

type Fields = Readonly<Record<string, unknown>>;

function patternsIn({ globalEnv, globalPassThroughEnv, tasks, pipeline }: Fields): string[] {
  const definitions = [tasks, pipeline].flatMap((byName) => Object.values(byName ?? {})) as (Fields | null)[];
  const lists = [globalEnv, globalPassThroughEnv, ...definitions.flatMap((task) => [task?.env, task?.passThroughEnv])];
  return lists.flat().filter((pattern) => typeof pattern === "string");
}
