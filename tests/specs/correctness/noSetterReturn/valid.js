// should not generate diagnostics
class Account {
  set email(address) {
    if (!address) return;
    save(address);
  }
}
