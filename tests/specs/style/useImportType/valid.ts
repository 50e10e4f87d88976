// should not generate diagnostics
import { type Invoice, issue, unused } from "./billing.js";
import { Ledger } from "./ledger.js";
import rates from "./rates.json" with { type: "json" };
export const all: [Invoice, Ledger, typeof rates] = issue(new Ledger());
import * as aliased from "./money.js";
import round = aliased.round;
