export const rate = 2;
const cap = 9;
