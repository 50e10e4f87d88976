// should not generate diagnostics
function checkOut(cart) {
  pay(cart);
  ship(cart);
}

function greet(name) {
  if (name) {
    return `Dear
      ${name},
      welcome`;
  }
}
