import Decimal from "decimal.js";
const rate = new Decimal("0.075");
rate.toFixed();
const exact = { toFixed: (digits = 8) => digits };
exact.toFixed();
const constructedInParentheses = (new Decimal("0.075")).toFixed();
