import "./cart.store.js";
import "./views";
