// should not generate diagnostics
function book(name, seats = 1) {}
function log(level = 0, ...parts) {}
function twoDefaults(seats = 1, note = "") {}
