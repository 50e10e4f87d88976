// should not generate diagnostics
export { total } from "./cart";
import { rate } from "./tax";
export const double = rate * 2;
