import { Ajv, type ErrorObject, type Options } from "ajv";
import standalone from "ajv/dist/standalone/index.js";

/** Whether a value fits a schema. After a failure, `errors` says why. */
export interface Validator {
  (value: unknown): boolean;
  errors?: ErrorObject[] | null;
}

// `verbose` attaches the schema to each error, which is where the valid names come from.
const OPTIONS: Options = {
  allErrors: true,
  verbose: true,
  strict: false,
  validateFormats: false,
  addUsedSchema: false,
};

/** Compiles a schema now. Throws if it is not a valid one. */
export function compileValidator(schema: object): Validator {
  return new Ajv(OPTIONS).compile(withoutAnnotations(schema));
}

/**
 * The text of a module in this folder that exports `validators`, one for each of `schemas` under the same key.
 * It runs without loading Ajv's compiler.
 */
export function buildValidatorSource(schemas: Readonly<Record<string, object>>): string {
  const ajv = new Ajv({ ...OPTIONS, inlineRefs: false, code: { source: true, esm: true } });
  const entries = Object.entries(schemas).map(([key, schema], index) => ({ key, schema, id: `check${index}` }));
  for (const { schema, id } of entries) ajv.addSchema(withoutAnnotations(schema), id);
  const code = standalone.default(ajv, Object.fromEntries(entries.map(({ id }) => [id, id])));
  return [
    "// Generated. Do not edit.",
    "// @ts-nocheck",
    'import { createRequire } from "node:module";',
    'import type { Validator } from "./validator.js";',
    "const requireRuntime = (name) => createRequire(import.meta.url)(name);",
    code.replace(/export const (?=check\d+ =)/g, "\nconst ").replaceAll('require("ajv/', 'requireRuntime("ajv/'),
    "export const validators: Readonly<Record<string, Validator>> = {",
    ...entries.map(({ key, id }) => `  ${JSON.stringify(key)}: ${id},`),
    "};\n",
  ].join("\n");
}

/** Descriptions would only make the code longer, and Ajv rejects a `$schema` of any draft but its own. */
function withoutAnnotations(schema: object): object {
  const { $schema: _dialect, $id: _id, ...body } = schema as Record<string, unknown>;
  return JSON.parse(JSON.stringify(body), function (this: object, key, value) {
    return key === "description" && typeof value === "string" && "type" in this ? undefined : value;
  });
}
