import type { OfType, SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";
import type { JsonDialect } from "./dialect.js";

/** A parsed JSON file. */
export type JsonFile = SourceFile<Node, JsonDialect>;

/** Any node of a JSON tree. */
export type Node = Document | Member | Key | Value;

/** The node with a given `type`, or the union of several. */
export type NodeOf<Type extends Node["type"]> = OfType<Node, Type>;

export const NODE_TYPES = [
  "Document",
  "Member",
  "Key",
  "Object",
  "Array",
  "String",
  "Number",
  "Boolean",
  "Null",
] as const;

/** Anything that can stand after a colon. */
export type Value = ObjectValue | ArrayValue | StringValue | NumberValue | BooleanValue | NullValue;

/** The whole file. An empty one has no `value`. */
export interface Document extends Range {
  readonly type: "Document";
  readonly parent: null;
  readonly value: Value | null;
}

/** `"key": value`, without the comma. */
export interface Member extends Range {
  readonly type: "Member";
  readonly parent: ObjectValue;
  readonly key: Key;
  readonly value: Value;
}

/** A member's quoted name. `name` has its escapes decoded. */
export interface Key extends Range {
  readonly type: "Key";
  readonly parent: Member;
  readonly name: string;
}

interface ValueOf<Type extends (typeof NODE_TYPES)[number]> extends Range {
  readonly type: Type;
  readonly parent: Document | Member | ArrayValue;
}

/** `{ … }` */
export interface ObjectValue extends ValueOf<"Object"> {
  readonly members: readonly Member[];
}

/** `[ … ]` */
export interface ArrayValue extends ValueOf<"Array"> {
  readonly elements: readonly Value[];
}

/** A string that is not a key. `value` has its escapes decoded. */
export interface StringValue extends ValueOf<"String"> {
  readonly value: string;
}

/** A number. */
export interface NumberValue extends ValueOf<"Number"> {
  readonly value: number;
}

/** `true` or `false`. */
export interface BooleanValue extends ValueOf<"Boolean"> {
  readonly value: boolean;
}

/** `null` */
export interface NullValue extends ValueOf<"Null"> {
  readonly value: null;
}
