import { basename, join } from "node:path";
import type { JsonSchema } from "../../analyzer/options.js";
import { buildValidatorSource, compileValidator } from "../../schema/validator.js";
import { AuthoringError, messageOf } from "../authoring-error.js";
import { capitalize } from "../capitalize.js";
import { entriesOf } from "../project/folders.js";
import { isBuiltin, type Layout } from "../project/layout.js";
import { readOptionsSchema } from "../project/options-schema.js";
import { GENERATED_NOTICE, type Output } from "./output.js";
import { formatTypeScript, typesOf } from "./typescript.js";

interface OptionsFile {
  readonly rule: string;
  readonly path: string;
  readonly schema: JsonSchema;
}

/** What follows from `rule-options/*.json`: the types, and for the built-in rules their compiled validators. */
export async function optionsOutputs(layout: Layout): Promise<Output[]> {
  const names = entriesOf(layout.options).flatMap(({ name }) => (name.endsWith(".json") ? name : []));
  const files = names.map((name) => readOptionsFile(join(layout.options, name)));
  const validators = validatorSource(files);
  const types = {
    path: join(layout.options, "generated.ts"),
    text: files.length > 0 ? await typesModule(files) : undefined,
  };
  if (!isBuiltin(layout)) return [types];
  return [types, { path: join(layout.root, "schema", "option-validators.generated.ts"), text: validators }];
}

function readOptionsFile(path: string): OptionsFile {
  const rule = basename(path, ".json");
  if (!/^[a-z][A-Za-z0-9]*$/.test(rule))
    throw new AuthoringError(`${path} must be named like the rule that it is for.`);
  return { rule, path, schema: blaming(path, () => readOptionsSchema(path)) };
}

/** Compiling proves the schemas valid. Only after a failure is it worth compiling each alone, to name the file. */
function validatorSource(files: readonly OptionsFile[]): string {
  try {
    return buildValidatorSource(Object.fromEntries(files.map(({ rule, schema }) => [rule, schema])));
  } catch (error) {
    for (const { path, schema } of files) blaming(path, () => compileValidator(schema));
    throw error;
  }
}

function blaming<Value>(path: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw new AuthoringError(`${path} is not a valid JSON Schema: ${messageOf(error)}`);
  }
}

async function typesModule(files: readonly OptionsFile[]): Promise<string> {
  const header = `// ${GENERATED_NOTICE}\nimport { defineOptions } from "ecotone";\n`;
  return formatTypeScript([header, ...(await Promise.all(files.map(declare)))].join("\n"));
}

async function declare({ rule, schema }: OptionsFile): Promise<string> {
  const type = `${capitalize(rule)}Options`;
  const types = await typesOf(requireDefaulted(schema), type, capitalize(rule));
  return `${types}\nexport const ${rule}Options = defineOptions<${type}>(${JSON.stringify(schema)});\n`;
}

/** Marks as required exactly what `withDefaults` fills in. */
function requireDefaulted(schema: JsonSchema): JsonSchema {
  const { items, properties, required = [] } = schema;
  if (items && !Array.isArray(items)) return { ...schema, items: requireDefaulted(items) };
  if (!properties) return schema;

  const members = Object.entries(properties);
  return {
    ...schema,
    properties: Object.fromEntries(members.map(([name, member]) => [name, requireDefaulted(member)])),
    required: [...(required as string[]), ...members.flatMap(([name, member]) => ("default" in member ? name : []))],
  };
}
