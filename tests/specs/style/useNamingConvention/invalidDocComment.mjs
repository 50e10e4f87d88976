/** @param {number} unit_price */
export function total(unit_price, tax_rate) {
  return unit_price * tax_rate;
}
/* @param plain_block */
//* @param line_comment
export function notInDocComment(plain_block, line_comment) {}
