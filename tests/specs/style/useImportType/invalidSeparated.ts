import Ledger, { type Entry, Account, post } from "./ledger.js";
export let all: [Entry, Account] = post(Ledger);
import DefaultAlone, { type Draft, issue } from "./billing.js";
export let draft: DefaultAlone<Draft> = issue();
