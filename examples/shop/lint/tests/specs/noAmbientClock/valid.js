// should not generate diagnostics
const end = new Date(sale.endsAt);
const start = Date.parse("2025-11-28");
const stamp = (Date) => Date.now();
