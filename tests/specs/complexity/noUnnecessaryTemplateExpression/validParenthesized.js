// should not generate diagnostics
const route = `/shop/${("cart")}`;
