// should not generate diagnostics
const folder = String.raw`C:\reports`;
