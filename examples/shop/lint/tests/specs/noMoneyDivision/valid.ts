// should not generate diagnostics
import { order } from "./money.js";

order.weight / 3;
order.total * 3;
