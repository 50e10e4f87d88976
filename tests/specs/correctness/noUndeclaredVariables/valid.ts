// should not generate diagnostics
const subtotal = Math.max(window.innerWidth, 0);
const total = subtotal + 5;

function count(): Missing { return arguments.length; }
class Logger { inMethod() { return arguments.length; } }
