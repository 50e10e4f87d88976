// should not generate diagnostics
const size = { width, height };
const box = { top: 1, margin, left: 2 };
