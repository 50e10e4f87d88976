// should not generate diagnostics
const base = 1;
const cap = 9;
export { base, cap };
