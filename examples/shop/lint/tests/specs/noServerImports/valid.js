// should not generate diagnostics
import { paymentKey } from "./index.js";
