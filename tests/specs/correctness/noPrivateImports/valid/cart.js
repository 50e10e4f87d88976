/* should not generate diagnostics */
import { ownSecret as viaSelf } from "./cart.js";
import { internal } from "library";
import { notExported, untagged } from "./rates.js";
import { anything } from "./missing.js";
/** @private */
export const ownSecret = 1;
