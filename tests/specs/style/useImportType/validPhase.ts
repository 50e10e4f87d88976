// should not generate diagnostics
import defer * as money from "./money.js";
export let price: money.Price;
