/** @param {number} unit_price */
export function total(unit_price, tax_rate) {
  return unit_price * tax_rate;
}
