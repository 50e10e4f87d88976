// should not generate diagnostics
const square = (Math) => Math.pow(side, 2);
const otherMethod = Math.max(side, 2);
const notCalled = Math.pow;
const constructed = new Math.pow(side, 2);
