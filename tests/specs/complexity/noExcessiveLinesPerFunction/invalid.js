function checkOut(cart) {
  reserve(cart);
  charge(cart);
  ship(cart);
}

class Till {
  close() {
    count();

    lock();
  }
}
