export function show(amount, fallback = 0) {
  let total = 0;
  total = amount;
  amount.toFixed();
  fallback.toFixed();
  total.toFixed();
}
const cart = { tax: 0 };
cart.tax = taxOf(cart);
cart.tax.toFixed();
