// should not generate diagnostics
const cap = 9;
export const rate = 2;
export * from "./tax";
