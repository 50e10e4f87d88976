// should not generate diagnostics
import { base } from "./rates.js";
export const cap = 9;
export var rate = base;
