import type { Counterpart } from "./counterpart.js";

export const ABOUT_ANY: readonly Counterpart[] = [];
