// should not generate diagnostics
const pattern = new RegExp(source);
const label = String(count);
