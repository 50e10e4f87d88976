import { secret } from "./index.js";
/** @package */
export const vat = 0.25;
/** @access private */
export const margin = 0.4;
