import { compile, type JSONSchema } from "json-schema-to-typescript";
import { format } from "oxfmt";
import type { JsonSchema } from "../../analyzer/options.js";
import { AuthoringError } from "../authoring-error.js";
import { capitalize } from "../capitalize.js";

/** Declares `name` as the type of `schema`. Its definitions get `prefix`, so that many schemas can share a module. */
export function typesOf(schema: JsonSchema, name: string, prefix = ""): Promise<string> {
  return compile({ ...schema, title: name } as JSONSchema, name, {
    $refOptions: { resolve: { external: false } },
    bannerComment: "",
    format: false,
    ignoreMinAndMaxItems: true,
    customName({ title, $id }, definition) {
      const own = title ?? definition ?? $id;
      return own === undefined || own === name ? own : prefix + capitalize(own);
    },
  });
}

export async function formatTypeScript(text: string): Promise<string> {
  const { code, errors } = await format("generated.ts", text, { printWidth: 120 });
  if (errors[0]) throw new AuthoringError(`The generated types do not parse: ${errors[0].message}`);
  return code;
}
