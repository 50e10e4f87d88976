// should not generate diagnostics
const slots = new Array(8);
