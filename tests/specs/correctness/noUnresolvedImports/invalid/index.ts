export * from "./colors.js";
