// should not generate diagnostics
import type Ledger from "./ledger.js";
import type * as money from "./money.js";
import { type Entry, type Account } from "./accounts.js";
