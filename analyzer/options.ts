/** The part of JSON Schema that the analyzer reads. Validation is the workspace's job. */
export interface JsonSchema {
  readonly default?: unknown;
  readonly properties?: Readonly<Record<string, JsonSchema>>;
  readonly items?: JsonSchema;
  readonly [keyword: string]: unknown;
}

declare const optionsType: unique symbol;

/** A rule's options schema, carrying the type that `run` receives once defaults are filled in. */
export interface OptionsSchema<Options> {
  readonly schema: JsonSchema;
  readonly [optionsType]?: Options;
}

/** Pairs a JSON Schema with its type. `ecotone gen` writes these calls from `rule-options/<rule>.json`. */
export function defineOptions<Options>(schema: JsonSchema): OptionsSchema<Options> {
  return { schema };
}

/** A copy of `value` with the schema's defaults filled in, at every depth of `properties` and `items`. */
export function withDefaults(schema: JsonSchema, value: unknown): unknown {
  const given = value ?? schema.default;
  const { items, properties } = schema;
  if (Array.isArray(given)) return items ? given.map((item) => withDefaults(items, item)) : given;
  if (!properties || typeof given !== "object" || given === null) return given;

  const filled: Record<string, unknown> = { ...given };
  for (const [name, property] of Object.entries(properties)) {
    const member = withDefaults(property, filled[name]);
    if (member === undefined) delete filled[name];
    else filled[name] = member;
  }
  return filled;
}

/** Wraps `derive` so that it runs once per options object: the place to compile patterns and build sets. */
export function perOptions<Options extends object, Value>(
  derive: (options: Options) => Value,
): (options: Options) => Value {
  const derived = new WeakMap<Options, Value>();
  return (options) => {
    if (!derived.has(options)) derived.set(options, derive(options));
    return derived.get(options) as Value;
  };
}
