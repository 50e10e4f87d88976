// should generate diagnostics
import { Invoice, type Line } from "./billing.js";
import { Tax, rate } from "./tax.js";
import Ledger, { post } from "./ledger.js";
import * as money from "./money.js";
import { type Currency } from "./currency.js";
export let all: [Invoice, Line, Tax, Ledger, typeof money.zero, Currency] = post(rate);
