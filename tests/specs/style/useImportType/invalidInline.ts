import type { Entry, Account } from "./ledger.js";
import { StaysInline } from "./billing.js";
import * as NoBraces from "./money.js";
export let all: [StaysInline, NoBraces.Price];
