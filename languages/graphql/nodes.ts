import type { ASTNode, Kind } from "graphql";
import { fromPackage } from "../../analyzer/lazy-package.js";
import type { OfType, SourceFile } from "../../analyzer/source-file.js";
import type { Range } from "../../analyzer/syntax.js";

/** A parsed GraphQL schema or executable document. */
export type GraphqlFile = SourceFile<Node, undefined>;

/**
 * Any node of a GraphQL tree. These are the nodes of the `graphql` package, with `kind` called `type` and `type`
 * called `typeReference`, a range and a `parent`. A list that the source leaves out is empty.
 */
export type Node = Adapted<ASTNode>;

/** The node with a given `type`, or the union of several. */
export type NodeOf<Type extends Node["type"]> = OfType<Node, Type>;

export const nodeTypes = fromPackage("graphql/language/kinds.js", (kinds: { Kind: typeof Kind }): string[] =>
  Object.values(kinds.Kind),
);

interface Linked extends Range {
  readonly parent: Node | null;
}

type Adapted<Original> = Original extends { readonly kind: infer Type extends string }
  ? Linked & { readonly type: `${Type}` } & {
      readonly [Key in keyof Required<Original> as Renamed<Key>]: AdaptedField<Original[Key]>;
    }
  : Original extends string
    ? `${Original}`
    : Original;

type Renamed<Key> = Key extends "kind" | "loc" ? never : Key extends "type" ? "typeReference" : Key;

type AdaptedField<Field> =
  NonNullable<Field> extends readonly (infer Item)[] ? readonly Adapted<Item>[] : Adapted<Field>;
