import { existsSync } from "node:fs";
import { type JsonSchema, withDefaults } from "../analyzer/options.js";
import type { Rule } from "../analyzer/rule.js";
import { messageOf } from "../scaffold/authoring-error.js";
import type { Layout } from "../scaffold/project/layout.js";
import type { NamedRule } from "../scaffold/project/named-rules.js";
import { optionsSchemaPath, readOptionsSchema } from "../scaffold/project/options-schema.js";
import type { Problem } from "./problem.js";

/** What is wrong with a rule's declaration, as far as one can tell without running it. */
export async function flawsInDeclaration({ action, fixKind, options }: Rule): Promise<string[]> {
  return [
    action && !fixKind && "The rule has an `action`, so it needs a `fixKind`.",
    fixKind && !action && "The rule has a `fixKind`, but no `action`.",
    ...(options ? [...flawsInOptions(options.schema), ...(await flawsInDefaults(options.schema))] : []),
  ].filter((flaw) => typeof flaw === "string");
}

/** Specs that ran against an earlier version of the schema would prove nothing. */
export function staleOptions(layout: Layout, { name, variants }: NamedRule): Problem[] {
  const path = optionsSchemaPath(layout, name);
  if (!existsSync(path)) return [];
  try {
    const current = JSON.stringify(readOptionsSchema(path));
    if (variants.some(({ rule }) => JSON.stringify(rule.options?.schema) === current)) return [];
  } catch (error) {
    return [{ path, message: `This is not valid JSON: ${messageOf(error)}` }];
  }
  return [
    { path, message: `The rule does not have these options. Run \`ecotone gen\`, and give it \`${name}Options\`.` },
  ];
}

/** Defaults are filled in after validation, so nothing else would catch a wrong one. */
async function flawsInDefaults(schema: JsonSchema): Promise<string[]> {
  const { compileValidator } = await import("../schema/validator.js");
  try {
    const validate = compileValidator({ ...schema, required: [] });
    const [error] = validate(withDefaults(schema, {})) ? [] : (validate.errors ?? []);
    return error
      ? [`The default of \`${error.instancePath.slice(1)}\` does not fit its schema: it ${error.message}.`]
      : [];
  } catch (error) {
    return [`The options schema is not valid: ${messageOf(error)}`];
  }
}

function flawsInOptions({ additionalProperties, properties = {} }: JsonSchema): string[] {
  const undescribed = Object.entries(properties).filter(([, { description }]) => !description);
  const flaws = undescribed.map(([name]) => `The option \`${name}\` needs a \`description\` in its schema.`);
  if (additionalProperties !== undefined) return flaws;
  return [...flaws, 'The options schema needs `"additionalProperties": false`, so that a typo is an error.'];
}
