// should not generate diagnostics
class Account {
  set email(address) {
    if (!address) return;
    save(address);
  }
}
const notSetters = { get email() { return address; }, set(address) { return save(address); } };
