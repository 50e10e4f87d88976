export * from "./dates.js";
/** @deprecated Use `today`. */
export { today as now } from "./dates.js";
