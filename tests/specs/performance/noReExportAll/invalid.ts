export * from "./dates.js";

export * as money from "./money.js";
