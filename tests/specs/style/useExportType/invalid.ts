import type { Cart } from "./cart.js";
interface Order {}
const place = () => {};
export { Order, place };
export { Cart as Basket };
export { type Price, type Tax } from "./money.js";
import { type MarkedOnImport } from "./cart.js";
export { MarkedOnImport };
interface AlreadyMarked {}
interface Unmarked {}
export { type AlreadyMarked, Unmarked, place as order };
