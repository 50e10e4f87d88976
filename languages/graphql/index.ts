import { astOf } from "../tree.js";
import type { GraphqlFile } from "./nodes.js";

export type * from "./nodes.js";

/** Runs a rule on every GraphQL node of the given types. */
export const ast: ReturnType<typeof astOf<GraphqlFile>> = astOf<GraphqlFile>("graphql");
