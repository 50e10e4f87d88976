import type { JsonSchema } from "../../../analyzer/options.js";
import type { Validator } from "../../../schema/validator.js";
import { type KeyPath, type Mistake, withoutNulls } from "../layer.js";
import { type RuleEntry, schemaOf } from "../rules/registry.js";
import { formatMistakes } from "./formats.js";

const compiled = new WeakMap<JsonSchema, Validator>();

export async function optionMistakes(entry: RuleEntry, options: object, at: KeyPath): Promise<Mistake[]> {
  const value = entry.isBuiltin ? withoutNulls(options) : options;
  const schema = schemaOf(entry);
  if (!schema) {
    const message = `\`${entry.name}\` has no options.`;
    return Object.keys(value as object).map((key) => ({
      at: [...at, key],
      isKey: true,
      message,
      help: `Remove \`${key}\`.`,
    }));
  }
  const validate = await validatorFor(entry, schema);
  if (validate instanceof Error) {
    return [{ at, message: `The options schema of \`${entry.category}\` is not valid: ${validate.message}` }];
  }
  if (validate(value)) return formatMistakes(schema, value, at);
  const errors = validate.errors ?? [];
  return (await import("./schema-errors.js")).schemaMistakes(errors, value, at);
}

/** Loading and running Ajv's compiler takes longer than a small run, so the built-in rules come precompiled. */
async function validatorFor({ name, isBuiltin }: RuleEntry, schema: JsonSchema): Promise<Validator | Error> {
  const precompiled = isBuiltin && (await import("../../../schema/option-validators.generated.js")).validators[name];
  if (precompiled) return precompiled;
  const { compileValidator } = await import("../../../schema/validator.js");
  try {
    const validate = compiled.get(schema) ?? compileValidator(schema);
    compiled.set(schema, validate);
    return validate;
  } catch (error) {
    return error as Error;
  }
}
