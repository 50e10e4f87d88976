export * from "./till.js";
