/* should not generate diagnostics */
import { cart } from "./stores.js";
console.log($cart);
