import { type Ancestors, type AstQuery, ancestorsOf, astOf, type Closest, closestOf } from "../tree.js";
import { type GraphqlFile, type Node, nodeTypes } from "./nodes.js";

export type { GraphqlFile, Node, NodeOf } from "./nodes.js";

/** `ast(...types)` runs a rule on every GraphQL node of the given types. */
export const ast: AstQuery<GraphqlFile> = astOf("graphql", nodeTypes);

/** `ancestors(node)` gives the parent of `node`, its parent, and so on up to the document. */
export const ancestors: Ancestors<Node> = ancestorsOf;

/** `closest(node, ...types)` is the nearest ancestor of one of the given types. */
export const closest: Closest<Node> = closestOf;
