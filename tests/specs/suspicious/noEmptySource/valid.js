// should not generate diagnostics
export const currency = "EUR";
