import type { JsonSchema } from "../../analyzer/options.js";
import { inlineCode, table } from "./markdown.js";

/** A row for each option, and for each member of an option that is an object or a list of objects. */
export function optionsTable(root: JsonSchema): string {
  return table(["Option", "Type", "Default", "Description"], rowsOf(root, "", [root]));
}

/** `trail` holds the schemas on the way here, the root first. A schema may refer to itself. */
function rowsOf(schema: JsonSchema, path: string, trail: readonly [JsonSchema, ...JsonSchema[]]): string[][] {
  const descend = (inner: JsonSchema, innerPath: string): string[][] => {
    const target = dereference(inner, trail[0]);
    return trail.includes(target) ? [] : rowsOf(target, innerPath, [...trail, target]);
  };
  const own = Object.entries(schema.properties ?? {}).flatMap(([name, given]) => {
    const member = { ...dereference(given, trail[0]), ...given };
    const memberPath = path ? `${path}.${name}` : name;
    const fallback = "default" in member ? inlineCode(JSON.stringify(member.default)) : "";
    const row = [inlineCode(memberPath), inlineCode(typeOf(given, trail[0])), fallback, `${member.description ?? ""}`];
    return [row, ...descend(given, memberPath)];
  });
  const { items, additionalProperties: values } = schema;
  return [
    ...own,
    ...(items ? descend(items, `${path}[]`) : []),
    ...(values instanceof Object ? descend(values as JsonSchema, `${path}.*`) : []),
    ...alternativesOf(schema).flatMap((alternative) => descend(alternative, path)),
  ];
}

const MAX_TYPE_DEPTH = 4;

function typeOf(given: JsonSchema, root: JsonSchema, depth = 0): string {
  if (depth > MAX_TYPE_DEPTH) return "…";
  const schema = dereference(given, root);
  const literals = "const" in schema ? [schema.const] : schema.enum;
  if (Array.isArray(literals)) return literals.map((literal) => JSON.stringify(literal)).join(" | ");
  if (schema.items) {
    const item = typeOf(schema.items, root, depth + 1);
    return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
  }
  const alternatives = alternativesOf(schema).map((alternative) => typeOf(alternative, root, depth + 1));
  return [...new Set([schema.type ?? alternatives].flat())].join(" | ") || "any";
}

function alternativesOf({ oneOf, anyOf }: JsonSchema): readonly JsonSchema[] {
  return (oneOf ?? anyOf ?? []) as readonly JsonSchema[];
}

function dereference(schema: JsonSchema, root: JsonSchema): JsonSchema {
  if (typeof schema.$ref !== "string") return schema;
  const keys = schema.$ref.split("/").slice(1);
  return keys.reduce((outer, key) => (outer[key] ?? {}) as JsonSchema, root);
}
