/** A JSON Schema (draft 7). */
export interface Schema {
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly [keyword: string]: unknown;
}

export type Properties = Readonly<Record<string, Schema>>;

export function section(description: string, properties: Properties): Schema {
  return { description, type: "object", properties, additionalProperties: false };
}

export function flag(description: string): Schema {
  return { description, type: "boolean" };
}

export function text(description: string): Schema {
  return { description, type: "string" };
}

export function texts(description: string): Schema {
  return { description, type: "array", items: { type: "string" } };
}

export function choice(description: string, ...values: string[]): Schema {
  return { description, enum: values };
}

/** One of `values`, or an object. Unlike `anyOf`, this yields errors only for the form that was written. */
export function choiceOrSection(values: readonly string[], object: Schema): Schema {
  // biome-ignore lint/suspicious/noThenProperty: `then` is a JSON Schema keyword.
  return { ...object, type: ["string", "object"], if: { type: "string" }, then: { enum: values } };
}

export function reference(definition: string): Schema {
  return { $ref: `#/definitions/${definition}` };
}
