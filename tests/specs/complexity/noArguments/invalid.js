function sum() {
  return add(...arguments);
}
