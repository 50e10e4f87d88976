import Ledger, { type Entry, Account, post } from "./ledger.js";
export let all: [Entry, Account] = post(Ledger);
