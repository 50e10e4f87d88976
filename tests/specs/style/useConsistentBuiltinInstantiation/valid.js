// should not generate diagnostics
const pattern = new RegExp(source);
const label = String(count);
const notCalled = values.map(String);
