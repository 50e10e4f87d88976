// should not generate diagnostics
import Billing, { issue, type Invoice } from "./billing.js";
export const invoice: Billing.Draft<Invoice> = issue();
