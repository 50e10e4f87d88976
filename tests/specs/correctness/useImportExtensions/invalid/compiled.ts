import "./cart.store.js";
import "./views";
import "./cart.store.ts";
