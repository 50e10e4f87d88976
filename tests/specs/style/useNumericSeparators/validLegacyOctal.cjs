// should not generate diagnostics
const mode = 0100644;
