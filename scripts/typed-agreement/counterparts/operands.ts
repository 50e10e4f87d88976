import type { Counterpart } from "./counterpart.js";

export const ABOUT_OPERANDS: readonly Counterpart[] = [];
