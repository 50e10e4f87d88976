// should not generate diagnostics
const length = 0;
export const count = [1, 2].filter(isEven).length;
