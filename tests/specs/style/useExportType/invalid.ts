import type { Cart } from "./cart.js";
interface Order {}
const place = () => {};
export { Order, place };
export { Cart as Basket };
export { type Price, type Tax } from "./money.js";
