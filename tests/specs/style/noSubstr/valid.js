// should not generate diagnostics
const area = phone.slice(0, 3);
