/* should not generate diagnostics */
class Order {
  set total(amount) {
    check(amount);
    store(amount);
    notify(amount);
  }
}
