/* should generate diagnostics */
function* withGetter() {
  return { get size() { return 0; } };
}
function* withSetter() {
  return { set size(next) {} };
}
