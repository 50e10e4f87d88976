/* should not generate diagnostics */
export { Basket } from "./basket.js";
