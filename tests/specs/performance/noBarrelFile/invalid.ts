export { Basket } from "./basket.js";

export * from "./till.js";
