export type { Price, Tax } from "./money.js";
