import { parseGlob } from "../../../analyzer/glob.js";
import type { JsonSchema } from "../../../analyzer/options.js";
import { anchoredPattern } from "../../../analyzer/pattern.js";
import type { KeyPath, Mistake } from "../layer.js";

const FORMATS = new Map<unknown, readonly [name: string, parse: (text: string) => unknown]>([
  ["regex", ["regular expression", anchoredPattern]],
  ["glob", ["glob", parseGlob]],
]);

/** The strings in `value` that do not have the `format` that their schema names. Otherwise `value` fits `schema`. */
export function formatMistakes(schema: JsonSchema, value: unknown, at: KeyPath, root = schema): Mistake[] {
  const branches = [referencedBy(schema, root), schema.anyOf, schema.oneOf].flat() as (JsonSchema | undefined)[];
  const inBranches = branches.flatMap((branch) => (branch ? formatMistakes(branch, value, at, root) : []));
  if (inBranches.length > 0) return inBranches;
  if (typeof value === "string") return textMistakes(schema.format, value, at);
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, member]) => {
    const inner = Array.isArray(value) ? schema.items : (schema.properties?.[key] ?? schema.additionalProperties);
    const place = [...at, Array.isArray(value) ? Number(key) : key];
    return typeof inner === "object" ? formatMistakes(inner as JsonSchema, member, place, root) : [];
  });
}

export function textMistakes(format: unknown, text: string, at: KeyPath): Mistake[] {
  const [name, parse] = FORMATS.get(format) ?? [];
  try {
    parse?.(text);
    return [];
  } catch (error) {
    const help = (error as Error).message.replace(/^Invalid regular expression: .*: (.*)/s, "$1.");
    return [{ at, message: `\`${text}\` is not a valid ${name}.`, help }];
  }
}

function referencedBy({ $ref }: JsonSchema, root: JsonSchema): unknown {
  if (typeof $ref !== "string") return undefined;
  const [, ...keys] = $ref.split("/");
  return keys.reduce((schema, key) => schema[key] as JsonSchema, root);
}
