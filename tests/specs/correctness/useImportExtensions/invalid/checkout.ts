import "./cart.store";
import "./cart.store.js";
import("./views/");
export * from './cart.store?inline';
