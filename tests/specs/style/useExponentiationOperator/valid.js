// should not generate diagnostics
const square = (Math) => Math.pow(side, 2);
