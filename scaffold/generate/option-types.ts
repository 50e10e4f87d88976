import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { JsonSchema } from "../../analyzer/options.js";
import { AuthoringError, messageOf } from "../authoring-error.js";
import { capitalize } from "../names.js";
import { entriesOf } from "../project/folders.js";
import type { Layout } from "../project/layout.js";
import { GENERATED_NOTICE, type Output } from "./output.js";
import { formatTypeScript, typesOf } from "./typescript.js";

/** `rule-options/generated.ts`: for each schema, the type that `run` receives and a constant that carries it. */
export async function optionTypesOutput(layout: Layout): Promise<Output> {
  const path = join(layout.options, "generated.ts");
  const schemas = entriesOf(layout.options).filter(({ name }) => name.endsWith(".json"));
  if (schemas.length === 0) return { path, text: undefined };

  const declarations = await Promise.all(schemas.map(({ name }) => declare(join(layout.options, name))));
  const header = `// ${GENERATED_NOTICE}\nimport { defineOptions } from "ecotone";\n`;
  return { path, text: await formatTypeScript([header, ...declarations].join("\n")) };
}

async function declare(path: string): Promise<string> {
  const constant = `${basename(path, ".json")}Options`;
  const type = capitalize(constant);
  try {
    const { $schema: _, ...schema }: JsonSchema = JSON.parse(readFileSync(path, "utf8"));
    const types = await typesOf(requireDefaulted(schema), type, capitalize(basename(path, ".json")));
    return `${types}\nexport const ${constant} = defineOptions<${type}>(${JSON.stringify(schema)});\n`;
  } catch (error) {
    throw new AuthoringError(`${path} is not a usable JSON Schema: ${messageOf(error)}`);
  }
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
