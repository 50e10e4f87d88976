import type { ErrorObject } from "ajv";
import { codeList, nearestName, suggestName } from "../../../analyzer/nearest-name.js";
import type { KeyPath, Mistake } from "../layer.js";

const UNIONS = ["anyOf", "oneOf"];
const FORM_KEYWORDS = ["type", "enum", "const"];

/** Ajv's errors about `value`, which sits at `base`, in plain words and without the noise of unions. */
export function schemaMistakes(errors: readonly ErrorObject[], value: unknown, base: KeyPath): Mistake[] {
  const causes = errors.filter((error) => isCause(error, errors));
  const mistakes = causes.map((error): Mistake => {
    const at = [...base, ...keyPathOf(error.instancePath, value)];
    if (!FORM_KEYWORDS.includes(error.keyword)) return describe(error, at);
    return wrongForm(
      causes.filter(({ instancePath }) => instancePath === error.instancePath),
      at,
    );
  });
  return [...new Map(mistakes.map((mistake) => [`${mistake.at} ${mistake.message}`, mistake])).values()];
}

/** A union reports every branch. When the value has the form of one of them, only that branch's errors matter. */
function isCause(error: ErrorObject, errors: readonly ErrorObject[]): boolean {
  if (error.keyword === "if") return false;
  const related = errors.filter(({ instancePath }) => `${instancePath}/`.startsWith(`${error.instancePath}/`));
  if (UNIONS.includes(error.keyword)) return related.length === 1;
  if (!FORM_KEYWORDS.includes(error.keyword)) return true;
  return related.every(
    ({ instancePath, keyword }) =>
      instancePath === error.instancePath && [...FORM_KEYWORDS, ...UNIONS, "if"].includes(keyword),
  );
}

function describe({ keyword, params, parentSchema, message }: ErrorObject, at: KeyPath): Mistake {
  if (keyword === "required") return { at, message: `${nameOf(at)} needs the key \`${params.missingProperty}\`.` };
  if (keyword !== "additionalProperties") return { at, message: `${nameOf(at)} ${message}.` };
  const key: string = params.additionalProperty;
  const help = suggestName(key, Object.keys(parentSchema?.properties ?? {})) ?? "Remove it.";
  return { at: [...at, key], isKey: true, message: `${nameOf(at)} has no key \`${key}\`.`, help };
}

function wrongForm(errors: readonly ErrorObject[], at: KeyPath): Mistake {
  const data = errors[0]?.data;
  const values = errors.flatMap(allowedValues);
  const types = errors.flatMap(({ keyword, params }): string[] => (keyword === "type" ? [params.type].flat() : []));
  const forms = new Set(types.filter((type) => !values.some((value) => typeof value === type)).map(withArticle));
  const literals = new Set(values.map((value) => JSON.stringify(value)));
  const choices = literals.size > 0 ? [`${literals.size > 1 ? "one of " : ""}${codeList(literals)}`] : [];
  const nearest = typeof data === "string" ? nearestName(data, values.map(String)) : undefined;
  return {
    at,
    message: `${nameOf(at)} must be ${[...choices, ...forms].join(" or ")}, not ${describeValue(data)}.`,
    help: nearest && `Did you mean \`${nearest}\`?`,
  };
}

function allowedValues({ keyword, params, parentSchema }: ErrorObject): unknown[] {
  if (keyword === "type") return parentSchema?.then?.enum ?? [];
  return keyword === "const" ? [params.allowedValue] : params.allowedValues;
}

function describeValue(value: unknown): string {
  if (typeof value !== "object" || value === null) return `\`${JSON.stringify(value)}\``;
  return Array.isArray(value) ? "an array" : "an object";
}

function withArticle(type: string): string {
  return type === "null" ? "`null`" : `${/^[aeiou]/.test(type) ? "an" : "a"} ${type}`;
}

function nameOf(at: KeyPath): string {
  if (at.length === 0) return "The configuration";
  const steps = at.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  return `\`${steps.join("").slice(1)}\``;
}

/** A JSON pointer does not tell an index from a key that looks like one; the value does. */
function keyPathOf(pointer: string, value: unknown): KeyPath {
  let current = value;
  return pointer
    .split("/")
    .slice(1)
    .map((step) => {
      const key = Array.isArray(current) ? Number(step) : step.replaceAll("~1", "/").replaceAll("~0", "~");
      current = (current as Record<string, unknown>)[key];
      return key;
    });
}
