import { secret, tax } from "./billing/index.js";
import { vat } from "./billing/rates.js";
