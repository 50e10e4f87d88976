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

const till = {
  get accessorIsNotMeasured() {
    open();
    count();
    return total;
  },
};

function braceOnItsOwnLine() {
  if (isOpen)
  {
    close();
  }
}
