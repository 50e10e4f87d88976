// should not generate diagnostics
function isEmpty(cart) {
  return cart.size === 0;
}

const add = (price) => { total += price; };
const asArgument = () => save(total = sum());
