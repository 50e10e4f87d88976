// should generate diagnostics
import { Invoice, type Line } from "./billing.js";
import { Tax, rate } from "./tax.js";
import Ledger, { post } from "./ledger.js";
import * as money from "./money.js";
import { type Currency } from "./currency.js";
export let all: [Invoice, Line, Tax, Ledger, typeof money.zero, Currency] = post(rate);
import { OnlyQueried } from "./queried.js";
import DefaultBesideMarked, { type Stamp } from "./stamps.js";
import DefaultBesideUnmarked, { Coin, type Note, mint } from "./mint.js";
import { NamedBesideMarked, type Fee, charge } from "./fees.js";
import valueDefault, { NamedAfterDefault } from "./vault.js";
import valueBeforeNamespace, * as NamespaceOfTypes from "./bank.js";
export let more: [typeof OnlyQueried, DefaultBesideMarked, DefaultBesideUnmarked, Coin, NamedBesideMarked];
export let rest: [NamedAfterDefault, NamespaceOfTypes.Account] = [mint, charge, valueDefault, valueBeforeNamespace];
