import type { Entry, Account } from "./ledger.js";
