import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { JsonSchema } from "../../analyzer/options.js";
import type { Layout } from "./layout.js";

export function optionsSchemaPath({ options }: Layout, rule: string): string {
  return join(options, `${rule}.json`);
}

/** `$schema` is there for the author's editor, and is no part of the rule. */
export function readOptionsSchema(path: string): JsonSchema {
  const { $schema: _dialect, ...schema }: JsonSchema = JSON.parse(readFileSync(path, "utf8"));
  return schema;
}
