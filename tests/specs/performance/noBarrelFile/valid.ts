// should not generate diagnostics
export type { Basket } from "./basket.js";

export { type Till } from "./till.js";
export type * from "./stock.js";
export const currency = "EUR";
import { notReExported } from "./rates.js";
export { currency as withoutSource };
export {} from "./nothing-named.js";
