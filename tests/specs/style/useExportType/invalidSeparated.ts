export { type Price as Cost, round } from "./money.js";
