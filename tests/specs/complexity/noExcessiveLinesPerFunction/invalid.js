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

(function iifeCountsByDefault() {
  open();
  count();
  close(); // A comment further down hides no line.
})();
