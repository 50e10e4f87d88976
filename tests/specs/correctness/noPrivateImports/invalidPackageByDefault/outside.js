import { offered, untagged } from "./billing/rates.js";
