import type { Plan } from "./plans.js";
import type { Tsconfig } from "./tsconfigs.js";

/**
 * What the compiler gets in place of the tsconfig files that it reads for a plan, by their paths. A program that is made
 * from options alone would look for its `types` from the working directory.
 */
export function tsconfigTexts(plan: Plan): Map<string, string> {
  const referenced = plan.referenced.map((each) => [each.path, textOf(each, each.overrides, each.files)] as const);
  return new Map([...referenced, [plan.path, tsconfigText(plan, undefined)]]);
}

export function tsconfigText({ tsconfig, overrides, rootFiles }: Plan, guest: string | undefined): string {
  return textOf(tsconfig, overrides, guest ? [...rootFiles, guest] : rootFiles);
}

function textOf(tsconfig: Tsconfig | undefined, overrides: object, files: Iterable<string>): string {
  const written: { compilerOptions?: object } = Object(tsconfig?.parsed.raw);
  const compilerOptions = { ...written.compilerOptions, ...overrides };
  return JSON.stringify({ ...written, compilerOptions, include: [], files: [...files] });
}
