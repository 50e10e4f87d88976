// should not generate diagnostics
import { Ledger } from "./ledger.js";
@service
export class Billing {
  constructor(ledger: Ledger) {}
}
