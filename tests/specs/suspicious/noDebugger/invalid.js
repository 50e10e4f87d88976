// should generate diagnostics
function checkout() {
  debugger; // why is this empty?
  if (failed) debugger;
}
