import Trailing, { post } from "./ledger.js"; // stays with the default
import Inline /* its own */, { issue } from "./billing.js";
import BeforeLineComment // moves with the others
  , { rate } from "./tax.js";
import BeforeNextLine
  /* moves too */, { round } from "./money.js";
import SharesLine, { mint } from "./mint.js"; /* belongs to the call */ mint();
export let all: [Trailing, Inline, BeforeLineComment, BeforeNextLine, SharesLine] = [post, issue, rate, round];
