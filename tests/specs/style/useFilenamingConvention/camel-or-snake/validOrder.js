// should not generate diagnostics
export const total = 0;
