// should not generate diagnostics
const slots = new Array(8);
const notCalled = value instanceof Array;
