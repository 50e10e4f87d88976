import { astOf } from "../tree.js";
import type { JsonFile } from "./nodes.js";

export type { JsonDialect } from "./dialect.js";
export { type SpdxLicense, spdxLicenseOf } from "./licenses.js";
export { memberOf, removeItem, stringsIn, valueAt } from "./members.js";
export type * from "./nodes.js";

/** Runs a rule on every JSON node of the given types. */
export const ast = astOf<JsonFile>("json");
export { parseJsonc } from "./jsonc.js";
