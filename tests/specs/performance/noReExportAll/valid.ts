// should not generate diagnostics
export { addDays } from "./dates.js";

export type * from "./shapes.js";
