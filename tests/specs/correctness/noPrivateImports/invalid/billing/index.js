/** @private */
export const secret = 1;
export { vat as tax } from "./rates.js";
