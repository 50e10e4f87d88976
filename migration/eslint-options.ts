import { isDeepStrictEqual } from "node:util";
import type { JsonSchema } from "../analyzer/options.js";
import { compileValidator } from "../schema/validator.js";
import { formatMistakes, isRecord } from "../workspace/index.js";

export type Options = Readonly<Record<string, unknown>>;

/** Those of an ESLint rule's options that `schema` accepts under the same name. They come from its first object. */
export function acceptedOptions(given: readonly unknown[], schema: JsonSchema | undefined): Options {
  const members = Object.entries(given.find(isRecord) ?? {});
  if (!schema || members.length === 0) return {};
  const validate = compileValidator(schema);
  const fits = (options: Options): boolean => validate(options) && formatMistakes(schema, options, []).length === 0;
  const named = members.filter(([name, value]) => Object.hasOwn(schema.properties ?? {}, name) && isJson(value));
  // Options that are required together fit only together.
  if (fits(Object.fromEntries(named))) return Object.fromEntries(named);
  const kept: typeof named = [];
  for (const member of named) {
    if (fits(Object.fromEntries([...kept, member]))) kept.push(member);
  }
  return Object.fromEntries(kept);
}

/** The names of the options in `given` that none of `accepted` has, and as JSON those that have no name. */
export function lostOptions(given: readonly unknown[], accepted: readonly Options[]): string[] {
  const first = given.find(isRecord);
  return given.flatMap((each) => {
    if (!isRecord(each)) return JSON.stringify(each) ?? [];
    return Object.keys(each).filter((name) => each !== first || !accepted.some((options) => name in options));
  });
}

/** A configuration that is code may hold a regular expression or a function, which JSON cannot. */
function isJson(value: unknown): boolean {
  return value !== undefined && isDeepStrictEqual(JSON.parse(JSON.stringify(value) ?? "null"), value);
}
