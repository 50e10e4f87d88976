/* should not generate diagnostics */
export function repeatedVar() { var count = 1; var count = 2; return count; }
export function usedBeforeItHides(name) { { const read = () => name; const name = 1; return read; } }
