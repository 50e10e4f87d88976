// should not generate diagnostics
class Order {}
type Status = string;
const Status = {};
export { Order, Status };
export { Price } from "./money.js";
export type { Tax } from "./money.js";
export {};
export const declaration = 1;
import { importedValue } from "./money.js";
export { importedValue };
