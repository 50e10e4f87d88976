/* should not generate diagnostics */
function* withArrow() {
  schedule(() => tick());
}
function* withDeclaration() {
  function tick() {}
}
function* withMethod() {
  return { close() {} };
}
