function isEmpty(cart) {
  return cart.size = 0;
}

const add = (price) => isOpen && (total += price);
