// should not generate diagnostics
export const first = 1;
const second = 2;
