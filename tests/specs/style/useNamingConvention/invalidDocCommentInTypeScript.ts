/** @param unit_price The types are not here. */
export function total(unit_price: number) {}
