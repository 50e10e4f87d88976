export type * from "./nodes.generated.js";
export { ast } from "./queries.js";
export * from "./tokens.js";
